// The keys under which a record holds its time, type by type.

export const DETAILED = '_detailed';

/** A `_detailed` type repeats time that is counted elsewhere. */
export function isDetailed(type: string): boolean {
  return type.endsWith(DETAILED);
}

export function withoutDetailed(type: string): string {
  return isDetailed(type) ? type.slice(0, -DETAILED.length) : type;
}

/** What follows `prefix` in each key that begins with it. */
export function namesAfter(keys: Iterable<string>, prefix: string): string[] {
  return [...keys].filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
}
