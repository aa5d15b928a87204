import type { Attributes } from '../otel/sdk.js';

/** A prime, so that no rhythm of requests keeps one layout from its turn. */
const EVERY = 31;
let calls = 0;

/**
 * Now and then a copy, for speed alone. V8 keeps an object that got many computed keys as a hash
 * table. A copy has a fixed layout, which later objects with the same keys get too, the SDK's
 * included. With no copies, a request in bench/cpu.mjs took about a fifth more CPU on Node 20. With
 * a copy every time, it took 3 to 5% more, once records had a dozen layouts.
 */
export function compact(attributes: Attributes): Attributes {
  calls = (calls + 1) % EVERY;
  return calls === 1 ? { ...attributes } : attributes;
}
