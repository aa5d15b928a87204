// A plain line is one that DuckDB can read where it lies: any prefix, then one record in the spec's
// form, to the end of the line. Lines here are Latin-1 strings, with one character for each byte.

import { attempt } from '../../../../common/attempt.js';
import { isRecord } from '../../../../common/objects.js';
import { type Attributes, durationOf, EVENT } from '../../base/spec.js';
import { parseTimestamp } from '../../base/time.js';
import { withoutHalfCharacters } from '../../input/json.js';
import { fingerprint } from '../../input/record.js';
import { addReportKeys } from '../keys.js';
import { DURATION_KEYS, IS_TIME, keyPattern, type Layout, linePattern } from './patterns.js';

/** DuckDB takes the lines that hold one of these and end in a brace. See `isCandidate`. */
export const TYPE_PAIRS: string[] = [`"type":"${EVENT}"`, `"type": "${EVENT}"`];

/** Whether DuckDB would take the line. One that is not plain must then be kept from it. */
export function isCandidate(line: string): boolean {
  return line.endsWith('}') && TYPE_PAIRS.some((pair) => line.includes(pair));
}

/** V8 does not optimise longer patterns. Lines with further keys or layouts are parsed instead. */
const MAX_KEY_CHARACTERS = 7000;
const MAX_LAYOUTS = 8;
/** Compiling a pattern costs about as much as parsing this many lines. */
const PARSES_BEFORE_COMPILING = 200;

/**
 * Tells plain lines from others, and collects their attribute keys. `parse` decides. From what it
 * has seen it builds patterns, by which `match` passes over similar lines.
 * That takes a third off a report's time.
 */
export class PlainLines {
  readonly reportKeys: Set<string> = new Set();
  hasPrefix = false;
  readonly #keys = new Set<string>();
  readonly #layouts = new Map<string, Layout>();
  #keyCharacters = 0;
  #patterns: RegExp[] = [];
  #isStale = false;
  #parses = 0;

  /** Each line's fingerprint is added to the list, if there is one. */
  constructor(readonly fingerprints: number[] | undefined) {}

  /** Returns where the next line starts, or 0 if the line at `start` is not known to be plain. */
  match(text: string, start: number): number {
    for (const pattern of this.#patterns) {
      pattern.lastIndex = start;
      if (!this.fingerprints && pattern.test(text)) return pattern.lastIndex;
      const found = this.fingerprints && pattern.exec(text)?.groups;
      if (!found) continue;
      this.#note(found.span, found.time, Number(found.seconds ?? found.quoted));
      return pattern.lastIndex;
    }
    return 0;
  }

  /** Returns whether a candidate, which must be valid UTF-8, is plain. */
  parse(line: string): boolean {
    const start = line.indexOf('{"');
    const json = Buffer.from(line.slice(start), 'latin1').toString();
    const record = start >= 0 && !line.includes('\0') && parsePlain(json);
    if (!record) return false;

    const attributes = record.attributes as Attributes;
    this.#note(record.spanId, record.timestamp, durationOf(attributes) ?? 0);
    this.hasPrefix ||= start > 0;
    addReportKeys(this.reportKeys, attributes);
    this.#learnKeys(Object.keys(attributes));
    const space = /^\{"[^"]*": /.test(json) ? ' ' : '';
    this.#learnLayout({ keys: Object.keys(record), space, hasPrefix: start > 0 });
    if (this.#isStale && ++this.#parses >= PARSES_BEFORE_COMPILING) {
      this.#patterns = [...this.#layouts.values()].map((one) => linePattern(one, [...this.#keys]));
      [this.#isStale, this.#parses] = [false, 0];
    }
    return true;
  }

  #note(spanId: unknown, time: unknown, duration: number): void {
    this.fingerprints?.push(fingerprint(spanId, spanId ? 0 : parseTimestamp(time), duration));
  }

  #learnKeys(keys: string[]): void {
    for (const key of keys) {
      const fits = this.#keyCharacters + key.length < MAX_KEY_CHARACTERS;
      if (!fits || this.#keys.has(key) || DURATION_KEYS.includes(key)) continue;
      this.#keys.add(key);
      this.#keyCharacters += keyPattern(key).length;
      this.#isStale = true;
    }
  }

  #learnLayout(layout: Layout): void {
    const name = JSON.stringify(layout);
    if (this.#layouts.has(name) || this.#layouts.size === MAX_LAYOUTS || layout.keys.length > 30)
      return;
    this.#layouts.set(name, layout);
    this.#isStale = true;
  }
}

function parsePlain(json: string): Attributes | undefined {
  const record = attempt((): Attributes => JSON.parse(json));
  const { type, timestamp, attributes, resource = {} } = record ?? {};
  const isPlain =
    type === EVENT &&
    typeof timestamp === 'string' &&
    IS_TIME.test(timestamp) &&
    isRecord(attributes) &&
    durationOf(attributes) !== undefined &&
    isRecord(resource) &&
    !Object.values(resource).some(isRecord) &&
    withoutHalfCharacters(json) === json;
  return isPlain ? record : undefined;
}
