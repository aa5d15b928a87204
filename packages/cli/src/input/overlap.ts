// Files that hold the same requests, such as two exports whose periods overlap.
import { ensure } from '../../../common/ensure.js';
import { plural } from '../base/format.js';

export interface FileFingerprints {
  name: string;
  fingerprints: number[];
}

const MAX_WARNINGS = 10;

export function overlapWarnings(files: FileFingerprints[]): string[] {
  const repeated = repeatedIn(files.map(({ fingerprints }) => fingerprints));
  if (repeated.size === 0) return [];

  const firstFile = new Map<number, string>();
  const shared = new Map<string, number>();
  for (const { name, fingerprints } of files) {
    for (const value of fingerprints) {
      if (!repeated.has(value)) continue;
      const first = ensure(firstFile, value, () => name);
      const pair = `${first} and ${name}`;
      if (first !== name) shared.set(pair, (shared.get(pair) ?? 0) + 1);
    }
  }
  const warnings = [...shared].map(
    ([pair, count]) =>
      `${pair} overlap: both hold the same ${plural(count, 'record')}, counted twice. Leave one file out, or export periods that do not overlap.`,
  );
  const more = warnings.splice(MAX_WARNINGS).length;
  return more > 0 ? [...warnings, `So do ${plural(more, 'more pair')} of files.`] : warnings;
}

/** Sorting takes 8 bytes a record, where a set of them all would take ten times that. */
function repeatedIn(lists: number[][]): Set<number> {
  const all = new Float64Array(lists.reduce((total, { length }) => total + length, 0));
  let filled = 0;
  for (const list of lists) {
    all.set(list, filled);
    filled += list.length;
  }
  all.sort();
  return new Set(all.filter((value, index) => value === all[index - 1]));
}
