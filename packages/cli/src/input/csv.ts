// CSV rows among other lines. A CSV parser would need to be told that the whole file is CSV.
import { NAMES_EVENT } from './signs.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** A title may stand above the header. */
const MAX_HEADER_LINE = 10;

interface Row {
  delimiter: string;
  cells: string[];
  /** Its last cell is quoted, and goes on in the next line. */
  isOpen: boolean;
}

/** Returns the row if the text is well-formed CSV. A line of JSON is not, because of its quotes. */
export function parseRow(text: string): Row | undefined {
  return DELIMITERS.map((delimiter) => split(text, delimiter))
    .filter((row) => row !== undefined)
    .sort((a, b) => b.cells.length - a.cells.length)[0];
}

/** Whether the quoted cell that was open before this line is still open after it. */
export function staysInCell(line: string): boolean {
  return !line.replaceAll('""', '').includes('"');
}

/** Names the cells of a row after the header, which is among the first lines of the file. */
export class Header {
  readonly #firstLines: string[] = [];
  /** By delimiter and number of cells. */
  readonly #names = new Map<string, string[] | undefined>();

  get wasFound(): boolean {
    return [...this.#names.values()].some(Boolean);
  }

  note(line: string): void {
    if (this.#firstLines.length < MAX_HEADER_LINE)
      this.#firstLines.push(line.replace(/^\ufeff/, ''));
  }

  /** Returns the bare cells if no header fits. */
  apply({ cells, delimiter }: Row): unknown {
    const shape = delimiter + cells.length;
    if (!this.#names.has(shape)) this.#names.set(shape, this.#find(delimiter, cells.length));
    const names = this.#names.get(shape);
    if (!names) return cells;
    const entries = names.map((name, index) => [name, cells[index]?.trim()]);
    // Some stores write a dash for a field that a row lacks.
    return Object.fromEntries(entries.filter(([, cell]) => cell !== '' && cell !== '-'));
  }

  #find(delimiter: string, length: number): string[] | undefined {
    const filled = (names: string[]): number => names.filter(Boolean).length;
    return this.#firstLines
      .filter((line) => !NAMES_EVENT.test(line) && !line.includes('{'))
      .map((line) => split(line, delimiter)?.cells.map((name) => name.trim()) ?? [])
      .filter(
        (names) => names.length === length && new Set(names.filter(Boolean)).size === filled(names),
      )
      .sort((a, b) => filled(b) - filled(a))[0];
  }
}

function split(text: string, delimiter: string): Row | undefined {
  const cells: string[] = [];
  for (let at = 0; ; at++) {
    let start = at;
    while (text[start] === ' ') start++;
    if (text[start] === '"') {
      at = text.indexOf('"', start + 1);
      while (at > 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
      if (at < 0) return { delimiter, cells: [...cells, ''], isOpen: true };
      cells.push(text.slice(start + 1, at).replaceAll('""', '"'));
      do at++;
      while (text[at] === ' ');
    } else {
      const next = text.indexOf(delimiter, start);
      at = next < 0 ? text.length : next;
      const cell = text.slice(start, at);
      if (cell.includes('"')) return undefined;
      cells.push(cell);
    }
    if (at === text.length) return { delimiter, cells, isOpen: false };
    if (text[at] !== delimiter) return undefined;
  }
}
