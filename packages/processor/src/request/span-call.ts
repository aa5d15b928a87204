import type { Sighting } from '../shapes/repeats.js';
import type { Ancestors } from '../time/call.js';

/** A call, with what is noted about it to name a cause. */
export interface SpanCall extends Sighting {
  /** It looked like a call as it started. Only its end tells for sure. */
  isLikely: boolean;
  /** How long the event loop had slept as it started and as it ended. */
  idleAtStart: number;
  idleAtEnd: number;
}

export function spanCall(
  start: number,
  backdated: boolean,
  ancestors: Ancestors | undefined,
): SpanCall {
  return {
    start,
    end: Number.POSITIVE_INFINITY,
    backdated,
    ancestors,
    kind: undefined,
    failed: false,
    typesInside: undefined,
    role: undefined,
    share: 0,
    span: undefined,
    stack: undefined,
    tally: undefined,
    shape: undefined,
    connection: undefined,
    waitedMs: 0,
    isLikely: false,
    idleAtStart: 0,
    idleAtEnd: 0,
  };
}
