// A lazy query starts some asynchronous steps after the app's `await`, on a stack that has none of
// the app's lines. So each step notes the stack that set it off, and the step before.
// A query that an async function returns is a step of its promise, and gets the function's first line.

import { createHook, executionAsyncResource } from 'node:async_hooks';
import { type Context, trace } from '@opentelemetry/api';
import { createSlot } from '../../../common/slot.js';
import { errorWithFrames, type Trail } from '../../../common/stacks.js';
import { findUp } from '../base/manifest.js';

/** An app with none of these pays nothing, until a repeat proves to have no site. */
const LAZY_PACKAGES = ['drizzle-orm', '@prisma/client', 'postgres'];
/** Node's hooks and ours take the first few. */
const DEPTH = 20;
/** A stack costs 10 to 30 µs. These keep that short of a stall, and to a few percent of a busy process. */
const STACKS_PER_CALL = 400;
const STACKS_PER_MS = 2;
const MAX_SAVED = 20_000;
/** What a timer or a socket runs is no step of the same piece of work. */
const OTHER_TASK = /^(?:Timeout|(?!PROMISE)[A-Z\d_]+)$/;

interface Step extends Trail {
  readonly traceId: string;
}

export class Trails {
  /** Unknown until the first request. */
  isNeeded: boolean | undefined;
  readonly #steps = createSlot<Step>();
  readonly #hook = createHook({
    init: (_id, type, _trigger, resource) => {
      if (this.#granted > 0 && !OTHER_TASK.test(type)) this.#note(resource);
    },
  });
  #granted = 0;
  #saved = MAX_SAVED;
  #savedAt = 0;

  constructor(private readonly activeContext: () => Context | undefined) {}

  /** A library may do one request's work in a step of another's. */
  current(traceId: string | undefined = this.#traceId()): Trail | undefined {
    const step = this.#steps.get(executionAsyncResource());
    return step?.traceId === traceId ? step : undefined;
  }

  /** Lays trails for the next steps, if the budget allows. */
  extend(): void {
    this.isNeeded ??= LAZY_PACKAGES.some((name) => findUp(`node_modules/${name}`));
    if (!this.isNeeded) return;
    const now = performance.now();
    const earned = (now - this.#savedAt) * STACKS_PER_MS;
    this.#saved = Math.min(MAX_SAVED, this.#saved + earned);
    this.#savedAt = now;
    if (this.#saved < STACKS_PER_CALL) return;
    this.#granted = STACKS_PER_CALL;
    this.#hook.enable();
  }

  stop(): void {
    this.#hook.disable();
  }

  #note(resource: object): void {
    const traceId = this.#traceId();
    if (!traceId) return;
    this.#granted--;
    this.#saved--;
    const earlier = this.current(traceId);
    this.#steps.set(resource, { error: errorWithFrames(DEPTH), earlier, traceId });
  }

  /** It must not throw in a hook, and `with` takes whatever the app gives it. */
  #traceId(): string | undefined {
    const context = this.activeContext();
    if (typeof context?.getValue !== 'function') return undefined;
    return trace.getSpan(context)?.spanContext?.().traceId;
  }
}
