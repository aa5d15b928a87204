import { type Span, trace } from '@opentelemetry/api';
import { ensure } from '../../../../common/ensure.js';
import type { Kit } from '../../instrument/kit.js';

const counts = new Map<Span | undefined, Map<string, number>>();

/** For a library that batches out of our sight: how many such calls the caller has made in this tick. */
export function countInTick(kit: Kit, kind: string): number {
  if (counts.size === 0) process.nextTick(() => counts.clear());
  const caller = trace.getSpan(kit.context.active());
  const ofCaller = ensure(counts, caller, () => new Map());
  const count = (ofCaller.get(kind) ?? 0) + 1;
  ofCaller.set(kind, count);
  return count;
}
