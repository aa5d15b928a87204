// The symbols through which our packages, and several copies of one, find each other.
// Releases meet in one process, so a key whose value changes its form gets a new version.

/** On `globalThis`: the preload has started. */
export const STARTED: unique symbol = Symbol.for('request-end.auto.started');

/** On `globalThis`: see `tracing.ts`. */
export const TRACING: unique symbol = Symbol.for('request-end.tracing.v1');

/** On `globalThis`: each span's request, which the ES module and CommonJS copies must both find. */
export const MEMBERS: unique symbol = Symbol.for('request-end.members.v1');

/**
 * A root span may have a function under this key, which is told how many spans are open inside it.
 * A consumer whose handler gives no sign of its end uses it to wait for the handler's calls.
 */
export const ON_OPEN_SPANS: unique symbol = Symbol.for('request-end.on-open-spans');

/** On `globalThis`: OpenTelemetry's own registry of providers. */
export const API_GLOBALS: unique symbol = Symbol.for('opentelemetry.js.api.1');

/** On `globalThis`, while the preload profiles: source maps, and where a lazy query was made. */
export const SITES: unique symbol = Symbol.for('request-end.sites.v1');

/** On `globalThis`, while profiling is on: the `Profiler`. */
export const PROFILER: unique symbol = Symbol.for('request-end.profiler.v1');

/** On a processor: its `Emergencies`. */
export const EMERGENCIES: unique symbol = Symbol.for('request-end.emergencies.v1');
