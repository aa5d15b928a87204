// The requests that have not ended, so that one which never does can still be told of.
import { every } from '../loop/runtime.js';
import { isStreamed } from './hints.js';
import type { Request } from './request.js';

const MAX_SWEEP_MS = 1000;
/** A root span that nobody will ever end would be kept for ever, so only this many quiet ones are. */
const MAX_QUIET = 1000;

export class OpenRequests {
  /** With a Set, ended requests outlive young collections: 8% of a live server's CPU, and 60 MB. */
  readonly #requests: Request[] = [];
  #stopTimer: (() => void) | undefined;

  /** `onQuiet` is told, again and again, of each request whose calls have not moved for `quietMs`. */
  constructor(
    private readonly quietMs: number,
    private readonly onQuiet: (request: Request) => void,
  ) {}

  get all(): Request[] {
    return [...this.#requests];
  }

  add(request: Request): void {
    request.index = this.#requests.push(request) - 1;
    const ms = Math.min(MAX_SWEEP_MS, this.quietMs / 4);
    this.#stopTimer ??= every(ms, () => this.sweep(ms));
  }

  remove(request: Request): void {
    if (this.#requests[request.index] !== request) return;
    const last = this.#requests.pop();
    if (!last || last === request) return;
    last.index = request.index;
    this.#requests[last.index] = last;
  }

  /** Counts sweeps, not the clock, which also runs at a breakpoint and in a frozen process. */
  sweep(ms: number): void {
    let quiet = 0;
    for (const request of this.all) {
      request.quietMs += ms;
      if (request.quietMs <= this.quietMs || isStreamed(request)) continue;
      this.onQuiet(request);
      if (++quiet > MAX_QUIET) this.remove(request);
    }
    if (this.#requests.length === 0) this.stop();
  }

  stop(): void {
    this.#stopTimer?.();
    this.#stopTimer = undefined;
  }
}
