// A plain line is one that DuckDB can read where it lies: any prefix, then one record in the spec's
// form, to the end of the line. Lines here are Latin-1 strings, with one character for each byte.

import { type Attributes, durationOf, EVENT } from '../../base/spec.js';
import { parseTimestamp } from '../../base/time.js';
import { withoutHalfCharacters } from '../../input/json.js';
import { fingerprint, isObject } from '../../input/record.js';
import { addReportKeys, hasFewCalls, joinKeys, type ReportKeys } from '../keys.js';
import { Origins } from './origins.js';
import {
  DURATION_KEYS,
  hasOneDigit,
  IS_TIME,
  IS_UTC_TIME,
  keyPattern,
  type Layout,
  linePattern,
  type Traits,
  VALUES,
} from './patterns.js';

/**
 * DuckDB takes the lines that hold one of these and end in a brace. See `isCandidate`. It searches
 * by the first letter, and a rare one takes 6% off the query.
 */
export const TYPE_PAIRS: string[] = [`ype":"${EVENT}"`, `ype": "${EVENT}"`];

/** Whether DuckDB would take the line. One that is not plain must then be kept from it. */
export function isCandidate(line: string): boolean {
  return line.endsWith('}') && TYPE_PAIRS.some((pair) => line.includes(pair));
}

/** V8 does not optimise longer patterns. Lines with further keys or layouts are parsed instead. */
const MAX_KEY_CHARACTERS = 7000;
const MAX_LAYOUTS = 8;
/** Compiling a pattern costs about as much as parsing this many lines. */
const PARSES_BEFORE_COMPILING = 200;

/** Plain lines in a row: how many, where the last one starts, and where it ends. */
export interface Run {
  lines: number;
  last: number;
  end: number;
}

/**
 * Tells plain lines from others, and collects their attribute keys. `parse` decides. From what it
 * has seen it builds patterns, by which `match` passes over similar lines four times as fast.
 */
export class PlainLines {
  readonly reportKeys: ReportKeys = joinKeys([]);
  readonly traits: Traits = { hasPrefix: false, hasOffsets: false };
  readonly origins: Origins = new Origins();
  /** Collected only if this is set. */
  fingerprints: number[] | undefined;
  readonly #keys = new Set<string>();
  readonly #layouts = new Map<string, Layout>();
  #keyCharacters = 0;
  #patterns: { pattern: RegExp; hits: number }[] = [];
  #isStale = false;
  #parses = 0;

  /**
   * Passes over the lines that are known to be plain, up to `most` of them. In a function this
   * small, the loop costs V8 little to compile, which takes 3% off a report.
   */
  match(text: string, start: number, most: number): Run {
    let lines = 0;
    let last = start;
    let end = start;
    for (; lines < most; lines++) {
      const next = this.#matchOne(text, end);
      if (next === 0) break;
      last = end;
      end = next;
    }
    return { lines, last, end };
  }

  /** Returns where the next line starts, or 0. */
  #matchOne(text: string, at: number): number {
    for (const known of this.#patterns) {
      const { pattern } = known;
      pattern.lastIndex = at;
      if (this.fingerprints ? this.#noteMatch(pattern, text) : pattern.test(text)) {
        known.hits++;
        return pattern.lastIndex;
      }
    }
    return 0;
  }

  putUsualFirst(): void {
    this.#patterns.sort((a, b) => b.hits - a.hits);
  }

  /** Returns whether a candidate, which must be valid UTF-8, is plain. */
  parse(line: string): boolean {
    const start = line.indexOf('{"');
    const json = Buffer.from(line.slice(start), 'latin1').toString();
    const record = start >= 0 && !line.includes('\0') && parsePlain(json);
    if (!record) return false;

    const attributes = record.attributes as Attributes;
    this.#note(record.spanId, record.timestamp, durationOf(attributes) ?? 0);
    if (start > 0) this.#learnTrait('hasPrefix');
    if (!IS_UTC_TIME.test(String(record.timestamp))) this.#learnTrait('hasOffsets');
    if (this.origins.learn(record.resource as Attributes | undefined, json)) this.#isStale = true;
    this.#learnReportKeys(attributes, json);
    this.#learnKeys(Object.keys(attributes));
    this.#learnLayout({ keys: Object.keys(record), space: /^\{"[^"]*": /.test(json) ? ' ' : '' });
    if (this.#isStale && ++this.#parses >= PARSES_BEFORE_COMPILING) this.#compile();
    return true;
  }

  #noteMatch(pattern: RegExp, text: string): boolean {
    const found = pattern.exec(text)?.groups;
    if (found) this.#note(found.span, found.time, Number(found.seconds ?? found.quoted));
    return found !== undefined;
  }

  #note(spanId: unknown, time: unknown, duration: number): void {
    this.fingerprints?.push(fingerprint(spanId, spanId ? 0 : parseTimestamp(time), duration));
  }

  #learnTrait(trait: keyof Traits): void {
    if (!this.traits[trait]) this.traits[trait] = this.#isStale = true;
  }

  #learnReportKeys(attributes: Attributes, json: string): void {
    const keys = this.reportKeys;
    const before = keys.many.size;
    addReportKeys(keys, attributes);
    // A pattern knows few calls only as one digit, so it would never match a line with `1.0`.
    for (const key in attributes) {
      if (hasFewCalls(keys, key) && !hasOneDigit(json, key)) keys.many.add(key);
    }
    if (keys.many.size > before) this.#isStale = true;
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

  #compile(): void {
    const known = {
      ...this.traits,
      attributes: this.#keys,
      needsOneDigit: (key: string) => hasFewCalls(this.reportKeys, key),
      resources: this.origins.resources,
      captures: Boolean(this.fingerprints),
    };
    this.#patterns = [...this.#layouts.values()].flatMap((layout) =>
      [VALUES.simple, VALUES.any].map((value) => ({
        pattern: linePattern(layout, known, value),
        hits: 0,
      })),
    );
    [this.#isStale, this.#parses] = [false, 0];
  }
}

function parsePlain(json: string): Attributes | undefined {
  let record: Attributes;
  try {
    record = JSON.parse(json);
  } catch {
    return undefined;
  }
  const { type, timestamp, attributes, resource = {} } = record;
  const isPlain =
    type === EVENT &&
    typeof timestamp === 'string' &&
    IS_TIME.test(timestamp) &&
    isObject(attributes) &&
    durationOf(attributes) !== undefined &&
    isObject(resource) &&
    !Object.values(resource).some(isObject) &&
    withoutHalfCharacters(json) === json;
  return isPlain ? record : undefined;
}
