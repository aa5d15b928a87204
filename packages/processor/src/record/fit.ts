// The logs SDK silently drops attributes past its limit. We would rather choose, and say so.
import { DETAILED, isDetailed } from '../../../common/types.js';
import {
  CPU_DETAILED,
  DROPPED_ATTRIBUTES,
  EXCEPTION_KEYS,
  isEssential,
  OTHER,
  OTHER_REPEATS,
  SUBTYPE_KEY,
  TOTAL_KEY,
} from '../base/names.js';
import type { Attributes } from '../otel/sdk.js';

type Fields = Map<string, unknown>;

export function fit(attributes: Attributes, limit: number): Attributes {
  if (Object.keys(attributes).length <= limit) return attributes;
  const fields: Fields = new Map(Object.entries(attributes));
  foldSubtypes(fields, limit);
  dropFromEnd(fields, limit, (key) => !isSubtypeKey(fields, key));
  dropFromEnd(fields, limit, () => true);
  foldTypes(fields, limit);
  return Object.fromEntries(fields);
}

function foldSubtypes(fields: Fields, limit: number): void {
  const subtypes = smallestFirst(fields, SUBTYPE_KEY).filter(
    ([key, , , subtype]) => subtype !== OTHER && isSubtypeKey(fields, key),
  );
  // Folding one subtype into an empty `other` would only lose its name, so it waits for a second.
  const waiting = new Map<string, string>();
  for (const [, type = '', , subtype = ''] of subtypes) {
    if (fields.size <= limit) return;
    const first = waiting.get(type);
    if (first === undefined && !fields.has(`${type}.duration.${OTHER}`)) {
      waiting.set(type, subtype);
      continue;
    }
    for (const measure of ['calls', 'duration']) {
      for (const name of [first, subtype]) {
        if (name) move(fields, `${type}.${measure}.${name}`, `${type}.${measure}.${OTHER}`);
      }
    }
  }
}

function dropFromEnd(fields: Fields, limit: number, mayDrop: (key: string) => boolean): void {
  let tookList = false;
  for (const key of [...fields.keys()].reverse()) {
    // The lists of other repeats go together.
    const isTorn = tookList && key.startsWith(OTHER_REPEATS);
    if (fields.size <= limit && !isTorn) return;
    const stays = isEssential(key) || EXCEPTION_KEYS.includes(key) || key === DROPPED_ATTRIBUTES;
    if (stays || !mayDrop(key)) continue;
    fields.delete(key);
    tookList = key.startsWith(OTHER_REPEATS);
    fields.set(DROPPED_ATTRIBUTES, numberAt(fields, DROPPED_ATTRIBUTES) + 1);
  }
}

/** With dozens of types the totals alone are too many. Merged, they still add up. */
function foldTypes(fields: Fields, limit: number): void {
  for (const [, type = ''] of smallestFirst(fields, TOTAL_KEY)) {
    if (fields.size <= limit) return;
    const other = isDetailed(type) ? OTHER + DETAILED : OTHER;
    if (type === other) continue;
    for (const measure of ['calls', 'duration', 'errors']) {
      move(fields, `${type}.total.${measure}`, `${other}.total.${measure}`);
    }
  }
}

/** The duration keys that fit `pattern`, each split into its parts. */
function smallestFirst(fields: Fields, pattern: RegExp): RegExpExecArray[] {
  return [...fields.keys()]
    .map((key) => pattern.exec(key))
    .filter((match): match is RegExpExecArray => match?.[2] === 'duration')
    .sort(([a], [b]) => numberAt(fields, a) - numberAt(fields, b));
}

function isSubtypeKey(fields: Fields, key: string): boolean {
  const [, type, , subtype] = SUBTYPE_KEY.exec(key) ?? [];
  // A profile counts no calls.
  if (type === CPU_DETAILED) return true;
  return fields.has(`${type}.total.calls`) && fields.has(`${type}.calls.${subtype}`);
}

function move(fields: Fields, from: string, to: string): void {
  if (!fields.has(from)) return;
  fields.set(to, Math.round((numberAt(fields, to) + numberAt(fields, from)) * 1e6) / 1e6);
  fields.delete(from);
}

function numberAt(fields: Fields, key: string): number {
  return Number(fields.get(key)) || 0;
}
