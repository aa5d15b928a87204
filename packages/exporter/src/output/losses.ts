import { codeOf, Faults, toError } from '../base/faults.js';

/** Counts the lines that one destination lost, and tells the user. */
export class Losses {
  count = 0;
  readonly #faults = new Faults();
  /** Whether lines were dropped since the count was last reported. */
  hasUntoldDrops = false;
  #overflowError: Error | undefined;

  constructor(private readonly name: string) {}

  writeFailed(lines: number, thrown: unknown): Error {
    this.count += lines;
    const error = toError(thrown);
    this.#faults.report(
      `write ${codeOf(error)}`,
      `cannot write to ${this.name} (${error.message}). Lines are lost while this lasts.`,
    );
    return error;
  }

  formatFailed(thrown: unknown): Error {
    this.count += 1;
    const error = toError(thrown);
    this.#faults.report('format', `a record that cannot be read was lost (${error.message}).`);
    return error;
  }

  reopenFailed(thrown: unknown): void {
    this.#faults.report(
      'reopen',
      `cannot reopen ${this.name} (${toError(thrown).message}). Lines still go to the old file.`,
    );
  }

  overflowed(lines: number, maxBufferBytes: number): Error {
    this.count += lines;
    this.hasUntoldDrops = true;
    this.#overflowError ??= new Error(
      `${this.name} is not keeping up and the buffer is full (maxBufferBytes: ${maxBufferBytes}). ` +
        'New lines are dropped until there is room.',
    );
    this.#faults.report('overflow', this.#overflowError.message);
    return this.#overflowError;
  }

  caughtUp(): void {
    if (!this.hasUntoldDrops) return;
    const message = `${this.name} has caught up. Lines lost so far: ${this.count}.`;
    if (this.#faults.report('caught up', message)) this.hasUntoldDrops = false;
  }

  // A signal may end the process next, and then there is no other chance to say this.
  shutDown(waitingLines: number): void {
    if (waitingLines === 0 && !this.hasUntoldDrops) return;
    const message =
      `at shutdown, ${this.name} had not taken everything. ` +
      `Lines still waiting: ${waitingLines}. Lines lost so far: ${this.count}.`;
    if (this.#faults.report('shutdown', message)) this.hasUntoldDrops = false;
  }

  exited(unwrittenLines: number): void {
    if (unwrittenLines === 0 && !this.hasUntoldDrops) return;
    this.count += unwrittenLines;
    this.#faults.report(
      'exit',
      `at exit, ${this.name} had not taken everything. Lines lost so far: ${this.count}.`,
    );
  }
}
