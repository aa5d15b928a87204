import type { Attributes } from '../sdk.js';

/**
 * A copy, for speed alone. V8 keeps an object that got many computed keys as a hash table. The copy
 * has a fixed layout, which later objects with the same keys get too, the SDK's included.
 */
export function compact(attributes: Attributes): Attributes {
  return { ...attributes };
}
