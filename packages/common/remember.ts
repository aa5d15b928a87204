const MAX_ENTRIES = 2000;
const MAX_NAME_LENGTH = 200;

/** Caches a function of a name. Clients choose some names, so the cache is bounded. */
export function remember<T>(compute: (name: string) => T): (name: string) => T {
  const known = new Map<string, T>();
  return (name) => {
    let answer = known.get(name);
    if (answer !== undefined) return answer;
    answer = compute(name);
    if (known.size >= MAX_ENTRIES) known.clear();
    if (name.length <= MAX_NAME_LENGTH) known.set(name, answer);
    return answer;
  };
}

/**
 * The same, for the keys of a record. Most records have the same key at the same `index`, and to
 * check that is quicker than to look it up. Each pass over a record saves 0.6% in bench/cpu.mjs.
 */
export function rememberKeys<T>(compute: (key: string) => T): (key: string, index?: number) => T {
  const byName = remember((key) => ({ key, answer: compute(key) }));
  const byIndex: { key: string; answer: T }[] = [];
  return (key, index = MAX_ENTRIES) => {
    const latest = index < byIndex.length ? byIndex[index] : undefined;
    if (latest?.key === key) return latest.answer;
    const entry = byName(key);
    if (index < MAX_ENTRIES && key.length <= MAX_NAME_LENGTH) byIndex[index] = entry;
    return entry.answer;
  };
}
