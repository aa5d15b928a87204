/** A Collector writes a whole batch, some thousands of records, on one line. */
export const MAX_LINE_MIB = 64;

export const MAX_LENGTH: number = MAX_LINE_MIB * 2 ** 20;

/** Yields lines in batches. One past the limit is `null`, and is never held in memory. */
export async function* splitLines(text: AsyncIterable<string>): AsyncGenerator<(string | null)[]> {
  let partial: string | null = '';
  let endedInReturn = false;
  for await (const chunk of text) {
    if (!chunk) continue;
    const fresh: string = endedInReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    endedInReturn = chunk.endsWith('\r');

    const [first = '', ...others] = fresh.split(fresh.includes('\r') ? /\r\n?|\n/ : '\n');
    const fits: boolean = partial !== null && partial.length + first.length <= MAX_LENGTH;
    const lines: (string | null)[] = [fits ? partial + first : null, ...others];
    partial = lines.pop() ?? null;
    yield lines;
  }
  if (partial !== '') yield [partial];
}
