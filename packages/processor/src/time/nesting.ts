// What a call counts as, given the calls around it and inside it.
import { isDetailed } from '../../../common/types.js';
import type { Ancestors, Call, CallKind, Role } from './call.js';

/** Drops the ancestors that were over by `time`, so a long chain of callbacks stays short. */
export function openAt(time: number, ancestors: Ancestors | undefined): Ancestors | undefined {
  let link = ancestors;
  while (link && link.call.end > time) link = link.next;
  if (!link) return ancestors;

  const open: Call[] = [];
  for (link = ancestors; link; link = link.next) if (link.call.end > time) open.push(link.call);
  return open.reduceRight<Ancestors | undefined>((next, call) => ({ call, next }), undefined);
}

/** Must have seen every call before `roleOf` is asked about any. */
export function noteInside(call: Call, kind: CallKind): void {
  for (let link = call.ancestors; link; link = link.next) {
    if (!link.call.kind || !isInside(call, link.call)) continue;
    link.call.typesInside ??= new Set();
    link.call.typesInside.add(kind.type);
  }
}

export function roleOf(call: Call, kind: CallKind): Role {
  if (isWrapper(call, kind)) return 'wrapper';
  let role: Role = isDetailed(kind.type) ? 'detail' : 'charged';
  for (let link = call.ancestors; link; link = link.next) {
    const outer = link.call.kind;
    if (!outer || isDetailed(outer.type) || !isInside(call, link.call)) continue;
    if (outer.named && !kind.named && outer.type === kind.type) return 'absorbed';
    if (!isWrapper(link.call, outer)) role = 'detail';
  }
  return role;
}

function isWrapper({ typesInside }: Call, { named, type }: CallKind): boolean {
  return typesInside !== undefined && !named && (type === 'external' || typesInside.has(type));
}

function isInside(call: Call, ancestor: Call): boolean {
  // With a coarse clock, both calls can have a length of zero.
  return ancestor.start <= call.start && (call.start < ancestor.end || call.end <= ancestor.end);
}
