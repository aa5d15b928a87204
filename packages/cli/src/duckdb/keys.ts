import { NUMBER_FIELDS, TEXT_FIELDS } from '../engine/records.js';

const FIELD_KEYS = new Set(Object.values({ ...TEXT_FIELDS, ...NUMBER_FIELDS }).flat());

/** Adds the attribute keys that a report may read. A log may have no end of others. */
export function addReportKeys(keys: Set<string>, attributes: object): void {
  for (const key in attributes) {
    if (FIELD_KEYS.has(key) || /\.(duration|calls|errors)/.test(key)) keys.add(key);
  }
}
