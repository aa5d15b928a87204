// Clocks, timers and randomness, as they were when we loaded. An app's tests may replace them later,
// on `globalThis`, `process` and `node:timers` alike. Our timers must not wait on a fake clock, our
// times must not follow one, and a seeded `Math.random` must give the app every number.

export const setTimeout: typeof globalThis.setTimeout = globalThis.setTimeout;
export const clearTimeout: typeof globalThis.clearTimeout = globalThis.clearTimeout;
export const setInterval: typeof globalThis.setInterval = globalThis.setInterval;
export const clearInterval: typeof globalThis.clearInterval = globalThis.clearInterval;
export const queueMicrotask: typeof globalThis.queueMicrotask = globalThis.queueMicrotask;

export const dateNow: () => number = globalThis.Date.now;
export const random: () => number = globalThis.Math.random;

/** A copy, since a spy replaces `now` on the object itself. */
export const performance: Pick<typeof globalThis.performance, 'now' | 'timeOrigin'> = {
  now: globalThis.performance?.now.bind(globalThis.performance),
  timeOrigin: globalThis.performance?.timeOrigin,
};

// An edge runtime lacks the rest, so the processor must check before it calls one.
export const setImmediate: typeof globalThis.setImmediate = globalThis.setImmediate;
export const nextTick: typeof process.nextTick = globalThis.process?.nextTick;
export const hrtime: typeof process.hrtime = globalThis.process?.hrtime;
