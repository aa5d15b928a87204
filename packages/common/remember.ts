const MAX_ENTRIES = 2000;
const MAX_CHARACTERS = 500_000;
const MAX_TEXT_LENGTH = 20_000;

/**
 * Caches a function of a text. Clients choose some texts, so a full cache starts again. For the keys
 * and routes of records, that saves 5% of a live server's CPU or more.
 */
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
