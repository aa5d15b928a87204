import { toPath } from '../../../common/paths.js';

/** One line of a stack. */
export interface Frame {
  readonly name: string;
  /** A path with forward slashes, or a name such as `node:events`. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const POSITION = /:(\d+):(\d+)\)?$/;

/** Reads `at name (file:line:column)` and `at file:line:column`. */
export function parseFrame(text: string): Frame | undefined {
  const position = POSITION.exec(text);
  const start = text.indexOf('at ');
  if (!position || start < 0) return undefined;
  const rest = text.slice(start + 'at '.length, position.index).replace(/^async /, '');
  const open = text.endsWith(')') ? rest.indexOf(' (') : -1;
  return {
    name: open < 0 ? '' : rest.slice(0, open),
    file: toPath(open < 0 ? rest : rest.slice(open + ' ('.length)),
    line: Number(position[1]),
    column: Number(position[2]),
  };
}
