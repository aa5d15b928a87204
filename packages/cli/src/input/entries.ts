import type { Input } from './files.js';
import { splitLines } from './lines.js';
import { readText } from './text.js';
import { type Content, Unwrapper } from './unwrap.js';

export interface Entry {
  file: string;
  line: number;
  content: Content;
}

/** What each line of the inputs holds, in batches. Blank lines hold nothing. */
export async function* readEntries(inputs: Input[]): AsyncGenerator<Entry[]> {
  for (const input of inputs) {
    const unwrapper = new Unwrapper();
    let line = 0;
    const located = (content: Content): Entry => ({ file: input.name, line, content });

    for await (const lines of splitLines(readText(input))) {
      yield lines.flatMap((text) => {
        line++;
        return text === null ? located('too-long') : unwrapper.read(text).map(located);
      });
    }
    yield unwrapper.finish().map(located);
  }
}
