import { attempt } from '../../../common/attempt.js';
import { Warnings } from '../../../common/warning.js';

/** Tells the operator what went wrong, on the console, as the processor imports nothing from Node. */
export class Faults extends Warnings {
  constructor() {
    // A broken console leaves nowhere to say it.
    super((line, cause) =>
      attempt(() => console.error(line, ...(cause === undefined ? [] : [cause]))),
    );
  }

  /** The user's callback, made to return `undefined` where it would throw or reject. */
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
