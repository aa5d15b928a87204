import { type Attributes, MANY_CALLS } from '../base/spec.js';
import { NUMBER_FIELDS, TEXT_FIELDS } from '../engine/records.js';

const FIELD_KEYS = new Set(Object.values({ ...TEXT_FIELDS, ...NUMBER_FIELDS }).flat());

/** The attribute keys of a log that a report may read. A log may have no end of others. */
export interface ReportKeys {
  all: Set<string>;
  /**
   * Those that count a subtype's calls, and may reach MANY_CALLS. Most never do, and not to test
   * them takes 4% off a report's query.
   */
  many: Set<string>;
}

export function joinKeys(parts: ReportKeys[]): ReportKeys {
  const union = (name: keyof ReportKeys): Set<string> =>
    new Set(parts.flatMap((part) => [...part[name]]).sort());
  return { all: union('all'), many: union('many') };
}

export function hasFewCalls({ many }: ReportKeys, key: string): boolean {
  return key.includes('.calls.') && !many.has(key);
}

export function addReportKeys(keys: ReportKeys, attributes: Attributes): void {
  for (const key in attributes) {
    if (!keys.all.has(key) && (FIELD_KEYS.has(key) || /\.(duration|calls|errors)/.test(key)))
      keys.all.add(key);
    const value = attributes[key];
    if (!(typeof value === 'number' && value < MANY_CALLS) && hasFewCalls(keys, key))
      keys.many.add(key);
  }
}
