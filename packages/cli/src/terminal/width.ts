// Fits text to the terminal. Widths are columns, of which a character takes none, one or two.
import { eastAsianWidth } from 'get-east-asian-width';
import { printable } from '../../../common/printable.js';
import { sum } from '../base/numbers.js';

/** Output that goes to a pipe or a file is as wide as COLUMNS says, else 80. */
export const WIDTH: number = Math.max(
  40,
  process.stdout.columns || Number(process.env.COLUMNS) || 80,
);

export function widthOf(text: string): number {
  const spacing = [...text.replace(/[\p{Mn}\p{Cf}]/gu, '')];
  return sum(spacing, (character) => eastAsianWidth(character.codePointAt(0) ?? 0));
}

/** As many of the first characters as fit. */
function fitting(characters: string[], width: number): string[] {
  let used = 0;
  const end = characters.findIndex((character) => {
    used += widthOf(character);
    return used > width;
  });
  return end < 0 ? characters : characters.slice(0, end);
}

/** Keeps both ends, since routes often differ only in their last part. */
export function cutMiddle(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const head = fitting([...text], Math.floor((width - 1) * 0.4)).join('');
  const tail = fitting([...text].reverse(), width - 1 - widthOf(head));
  return `${head}…${tail.reverse().join('')}`;
}

/** Cuts each text in the middle. Where two would then look the same, it keeps what tells them apart. */
export function cutApart(texts: string[], width: number): string[] {
  const cuts = texts.map((text) => cutMiddle(text, width));
  return texts.map((text, index) => {
    const twins = texts.filter((other, at) => cuts[at] === cuts[index] && other !== text);
    if (twins.length === 0) return cuts[index] ?? '';
    const characters = [...text];
    const differences = twins.map((twin) => {
      const others = [...twin];
      return characters.findIndex((character, at) => character !== others[at]);
    });
    const head = fitting(characters, Math.floor(width / 4)).join('');
    const rest = characters.slice(Math.max(0, Math.max(...differences) - 3)).join('');
    return `${head}…${cutMiddle(rest, width - widthOf(head) - 1)}`;
  });
}

/** Breaks a paragraph between words, and inside a word that is longer than a line. */
export function wrap(text: string, indent = ''): string[] {
  const room = WIDTH - indent.length;
  const lines: string[] = [];
  // A number stays with its unit, and an option or an id with its name.
  for (const word of printable(text).split(/(?<!--\w+|, request) (?!(?:ms|s|min|h|UTC)\b)/)) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) <= room) {
      lines[lines.length - 1] = `${last} ${word}`;
      continue;
    }
    for (const rest = [...word]; rest.length > 0; ) {
      lines.push(rest.splice(0, fitting(rest, room).length).join(''));
    }
  }
  return lines.map((line) => indent + line);
}
