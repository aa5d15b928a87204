// Writes the live lines to stderr, which the app writes to as well.
import type { Attributes } from '../base/spec.js';
import { liveLine } from './live-line.js';

/** For output that is not a terminal, where a line that wraps does no harm. */
const FILE_WIDTH = 200;

export function showLines(requests: Attributes[]): void {
  const { isTTY, columns } = process.stderr;
  const { NO_COLOR, TERM, COLUMNS } = process.env;
  const isTerminal = Boolean(isTTY) && TERM !== 'dumb';
  const screen = {
    width: columns || Number(COLUMNS) || FILE_WIDTH,
    inColour: isTerminal && !NO_COLOR,
  };
  // The app may be in mid-line, with a spinner or a prompt. A row of spaces wraps only then.
  const freshRow = isTerminal && columns ? `${' '.repeat(columns)}\r\x1b[K` : '';
  process.stderr.write(freshRow + requests.map((one) => `${liveLine(one, screen)}\n`).join(''));
}
