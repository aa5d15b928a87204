// Tells of the requests that do not end: one that is stuck, and all that are open as the process ends.
import { SpanStatusCode } from '@opentelemetry/api';
import type { Emergencies, Hot } from '../../common/profile.js';
import { describeThrown } from './api/thrown.js';
import type { Faults } from './base/faults.js';
import type { RequestEndOptions } from './options.js';
import { OpenRequests } from './request/open.js';
import { members, type Owner, type Request } from './request/request.js';

const DEFAULT_QUIET_MS = 60_000;
const MAX_HELD_MS = 5000;

/** Stands for the exception of a request that called `process.exit`. */
class ProcessEnded extends Error {
  override name = 'ProcessEnded';
}

interface Emit {
  stuck(request: Request, held?: Hot): void;
  /** Ends the requests whose root has ended, and which were waiting for another. */
  paused(): void;
}

export class Unfinished implements Emergencies {
  readonly heldMs: number;
  readonly #open: OpenRequests;
  readonly #stuckMs: number;
  readonly #endsAtExit: boolean;
  readonly #told = new WeakSet<Request>();
  readonly #uncaught = new WeakMap<Request, unknown>();
  #isListening = false;

  constructor(
    { stuckSeconds = 0, endAtExit = false }: RequestEndOptions,
    private readonly owner: Owner,
    private readonly faults: Faults,
    private readonly emit: Emit,
  ) {
    this.#stuckMs = stuckSeconds * 1000;
    this.heldMs = Math.min(this.#stuckMs, MAX_HELD_MS);
    this.#endsAtExit = endAtExit;
    this.#open = new OpenRequests(this.#stuckMs || DEFAULT_QUIET_MS, (one) => this.#stuck(one));
  }

  began(request: Request): void {
    this.#open.add(request);
    if (this.#isListening || !this.#endsAtExit) return;
    this.#isListening = true;
    // First in line, as a listener that throws skips those after it.
    globalThis.process?.prependListener?.('exit', this.#exits);
    globalThis.process?.on?.('uncaughtExceptionMonitor', this.threw);
  }

  ended(request: Request): void {
    this.#open.remove(request);
  }

  /** The app may live on, so this only notes it. */
  readonly threw = (error: unknown): void => {
    const request = this.#active();
    if (request) this.#uncaught.set(request, error);
  };

  held(code: Hot, sinceLast: number): void {
    const request = this.#active();
    // Several requests in a row can keep timers from running just as long.
    const ms = Math.min(code.ms, this.owner.watch?.longestHold(request?.party) ?? 0);
    if (request && ms >= this.heldMs) this.#stuck(request, { ...code, ms });
    this.#open.sweep(sinceLast);
  }

  killed(): void {
    if (!this.#endsAtExit) return;
    this.emit.paused();
    for (const request of this.#open.all) {
      try {
        this.#cutShort(request);
      } catch (error) {
        this.faults.report('exit', 'could not end an open request; its record is lost.', error);
      }
    }
  }

  /** An SDK that shuts down takes no record afterwards. */
  shutdown(): void {
    this.killed();
    this.#open.stop();
    this.#isListening = false;
    globalThis.process?.off?.('exit', this.#exits).off('uncaughtExceptionMonitor', this.threw);
  }

  readonly #exits = (code: number): void => {
    const request = this.#active();
    if (request && !this.#uncaught.has(request)) {
      const error = new ProcessEnded(`the process exited with code ${code}`);
      Error.captureStackTrace?.(error, this.#exits);
      this.threw(error);
    }
    this.killed();
  };

  #active(): Request | undefined {
    const request = members.active(this.owner)?.request;
    return request?.ended ? undefined : request;
  }

  #cutShort(request: Request): void {
    const { root, notes, hints } = request;
    const isGuilty = this.#uncaught.has(request);
    if (isGuilty) {
      notes.exception = describeThrown(this.#uncaught.get(request));
      root.setStatus({ code: SpanStatusCode.ERROR });
    }
    notes.cutShort = { byClient: !isGuilty, statusSent: true };
    hints.route ??= hints.routeSoFar(root);
    root.end();
  }

  #stuck(request: Request, held?: Hot): void {
    if (this.#stuckMs === 0 || this.#told.has(request)) return;
    this.#told.add(request);
    try {
      this.emit.stuck(request, held);
    } catch (error) {
      this.faults.report('stuck', 'could not tell of a stuck request.', error);
    }
  }
}
