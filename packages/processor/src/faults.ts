/** Tells the operator what went wrong, once for each kind, and never through the log pipeline. */
export class Faults {
  readonly #reported = new Set<string>();

  report(kind: string, message: string, cause?: unknown): void {
    if (this.#reported.has(kind)) return;
    this.#reported.add(kind);
    try {
      console.error(`request-end: ${message}`, ...(cause === undefined ? [] : [cause]));
    } catch {
      // A broken console leaves nowhere to say it.
    }
  }

  /** The user's callback, made to answer `undefined` where it would throw or reject. */
  guard<A, R>(
    option: string,
    callback?: (input: A) => R,
  ): ((input: A) => R | undefined) | undefined {
    if (!callback) return undefined;
    const fail = (error: unknown): undefined => {
      this.report(option, `the ${option} callback threw; carrying on without its answer.`, error);
    };
    return (input) => {
      try {
        const answer = callback(input);
        if (!(answer instanceof Promise)) return answer;
        answer.catch(fail);
        return undefined;
      } catch (error) {
        return fail(error);
      }
    };
  }
}

/** For the faults that belong to no one processor. */
export const sharedFaults: Faults = new Faults();
