import { queueMicrotask, setImmediate } from '../../../common/real.js';

/**
 * Runs a write twice in an event-loop turn at most, however often it is asked for.
 *
 * The first runs as a microtask. That puts it ahead of code that awaits the simple log processor's
 * `forceFlush()`, which never calls the exporter. Later ones, as on a busy server, share one write
 * at the end of the turn.
 */
export class TurnScheduler {
  readonly #write: () => void;
  // Lambda can freeze the process before the turn ends, so there every write is a microtask.
  readonly #mayFreeze = Boolean(process.env.AWS_LAMBDA_FUNCTION_NAME);
  #isTurnOpen = false;
  #isDue = false;

  constructor(write: () => void) {
    this.#write = write;
  }

  request(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    if (this.#isTurnOpen) return;
    queueMicrotask(this.#run);
    if (this.#mayFreeze) return;
    this.#isTurnOpen = true;
    setImmediate(this.#endTurn);
  }

  readonly #run = (): void => {
    this.#isDue = false;
    this.#write();
  };

  readonly #endTurn = (): void => {
    this.#isTurnOpen = false;
    if (this.#isDue) this.#run();
  };
}
