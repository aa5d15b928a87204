// Finds the records in a JSON value: as objects or as strings, in any field, at any depth.
import { isRecord } from '../../../common/objects.js';
import type { Attributes } from '../base/spec.js';
import { parseJson } from './json.js';
import { isBatch, logsInBatch } from './otlp.js';
import {
  fingerprintOf,
  lengthOf,
  type RequestRecord,
  rearrangedRecord,
  wholeRecord,
} from './record.js';
import { NAMES_EVENT, OUR_TYPE } from './signs.js';
import { type Segment, Splitter } from './splitter.js';
import { timeInFields, timeInRow, timeInText } from './wrapper-time.js';

export type Find = RequestRecord | 'damaged';

/** Deeper than any wrapper, and far from the end of the stack. */
const MAX_DEPTH = 200;

/** A record that has no time gets that of the nearest wrapper that has one. */
export function search(value: unknown, depth = 0): Find[] {
  if (depth > MAX_DEPTH) return [];
  if (typeof value === 'string') return NAMES_EVENT.test(value) ? searchText(value, depth) : [];
  if (isRecord(value)) return dated(searchObject(value, depth + 1), () => timeInFields(value));
  if (!Array.isArray(value)) return [];
  const fields = fieldsOfPairs(value);
  if (fields) return search(fields, depth + 1);
  const finds = value.flatMap((item) => search(item, depth + 1));
  return dated(finds, () => timeInRow(value));
}

/** What can be had from text that is not JSON. A stray comma in a wrapper must not cost its records. */
export function salvage({ text, isValue }: Segment<unknown>, depth = 0): Find[] {
  const finds = isValue ? search(text.slice(1, -1), depth) : [];
  return finds.length === 0 && OUR_TYPE.test(text) ? ['damaged'] : finds;
}

export function dated(finds: Find[], timeOf: () => number | undefined): Find[] {
  const undated = finds.filter(
    (find): find is RequestRecord => find !== 'damaged' && find.time === undefined,
  );
  const time = undated.length > 0 ? timeOf() : undefined;
  for (const record of undated) record.time = time;
  return finds;
}

function searchObject(object: Attributes, depth: number): Find[] {
  const whole = wholeRecord(object);
  if (whole) return [whole];
  if (isBatch(object)) {
    return logsInBatch(object).flatMap(({ record, payload, time }) =>
      record ? [record] : dated(search(payload, depth), () => time),
    );
  }

  // A store may keep the raw line beside the fields that it took from it. The line is more exact.
  const byField = Object.values(object).map((value) => search(value, depth));
  const usable = byField.filter((finds) => finds.some(isUsable));
  if (usable.length > 0) return withoutCopies(usable);
  const record = rearrangedRecord(object);
  return record ? [record] : (byField.find((finds) => finds.length > 0) ?? []);
}

function searchText(text: string, depth: number): Find[] {
  if (!text.includes('{')) return [];
  const whole = /^[{["]/.test(text) ? parseJson(text) : undefined;
  if (whole !== undefined) return search(whole, depth + 1);

  const splitter = new Splitter<void>();
  const segments = [...splitter.read(text), ...splitter.finish()];
  const finds = segments.flatMap((segment): Find[] => {
    const value = segment.isValue ? parseJson(segment.text) : undefined;
    if (value !== undefined) return search(value, depth + 1);
    return salvage(segment, depth + 1);
  });
  return dated(finds, () => timeInText(text.slice(0, text.indexOf('{'))));
}

function isUsable(find: Find): boolean {
  return find !== 'damaged' && lengthOf(find) !== undefined;
}

/** One record in several fields of a wrapper counts once. */
function withoutCopies(byField: Find[][]): Find[] {
  if (byField.length === 1) return byField.flat();
  const seen = new Set<number>();
  return byField.flatMap((finds) => {
    const fresh = finds.filter((find) => find === 'damaged' || !seen.has(fingerprintOf(find)));
    for (const find of fresh) if (find !== 'damaged') seen.add(fingerprintOf(find));
    return fresh;
  });
}

/** Turns `[{ "field": "a", "value": 1 }]` into `{ "a": 1 }`, if no name comes twice. */
function fieldsOfPairs(list: unknown[]): Attributes | undefined {
  const pairs = new Map<string, unknown>();
  for (const item of list) {
    if (!isRecord(item) || !('value' in item) || Object.keys(item).length !== 2) return undefined;
    const name = item.key ?? item.field ?? item.name;
    if (typeof name !== 'string' || pairs.has(name)) return undefined;
    pairs.set(name, item.value);
  }
  return pairs.size > 0 ? Object.fromEntries(pairs) : undefined;
}
