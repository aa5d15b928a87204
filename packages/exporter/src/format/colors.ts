const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, magenta: 35, cyan: 36 };

export type Style = keyof typeof CODES;
export type Paint = (style: Style, text: string) => string;

/** Colours text for a terminal, and leaves it alone otherwise. Node 18 has no `util.styleText`. */
export function painterFor(isTerminal: boolean): Paint {
  if (!wantsColor(isTerminal)) return (_style, text) => text;
  return (style, text) => text && `\x1b[${CODES[style]}m${text}\x1b[0m`;
}

function wantsColor(isTerminal: boolean): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return isTerminal && TERM !== 'dumb';
}
