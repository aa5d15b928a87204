const MAX_ENTRIES = 2000;
const MAX_CHARACTERS = 500_000;
const MAX_TEXT_LENGTH = 20_000;

/** Caches a function of a text. Clients choose some texts, so a full cache starts again. */
export function remember<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  let characters = 0;
  return (text) => {
    if (text.length > MAX_TEXT_LENGTH) return compute(text);
    let answer = known.get(text);
    if (answer !== undefined) return answer;
    answer = compute(text);
    characters += text.length;
    if (known.size >= MAX_ENTRIES || characters > MAX_CHARACTERS) {
      known.clear();
      characters = text.length;
    }
    known.set(text, answer);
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
    if (index < MAX_ENTRIES && key.length <= 200) byIndex[index] = entry;
    return entry.answer;
  };
}
