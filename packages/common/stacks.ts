// Stacks, as the processor takes them and as the preload improves on them while it profiles.
import type { Origin } from './origin.js';

/** One line of a stack. Lines and columns count from 1. */
export interface Frame {
  readonly name: string;
  /** A path, a URL, or a name such as `node:events`. */
  readonly script: string;
  readonly line: number;
  readonly column: number;
  /** The position is in the source already, so no map applies. */
  readonly isMapped?: boolean;
}

/** Where a piece of asynchronous work was set off, and where the work that did so was. */
export interface Trail {
  readonly error: Error;
  readonly earlier: Trail | undefined;
}

/** What the preload puts on `globalThis`, under `SITES`. */
export interface SiteTools {
  framesOf(error: Error): Frame[];
  originOf(frame: Frame): Origin;
  /** The trail of the code that is running, if one was laid. */
  trail(): Trail | undefined;
  /** The request may soon make a call whose site will be wanted. */
  expectCall(): void;
  /** A call had none of the app's lines on its stack. */
  missedSite(): void;
}

const POSITION = /:(\d+):(\d+)\)?$/;

/** Reads `at name (script:line:column)` and `at script:line:column`. */
export function parseFrame(text: string): Frame | undefined {
  const position = POSITION.exec(text);
  const start = text.indexOf('at ');
  if (!position || start < 0) return undefined;
  const rest = text.slice(start + 'at '.length, position.index).replace(/^async /, '');
  const open = text.endsWith(')') ? rest.indexOf(' (') : -1;
  return {
    name: open < 0 ? '' : rest.slice(0, open),
    script: open < 0 ? rest : rest.slice(open + ' ('.length),
    line: Number(position[1]),
    column: Number(position[2]),
  };
}

/** An error with this many frames. A limit that is frozen or guarded is left as it is. */
export function errorWithFrames(depth: number): Error {
  // No code of the app runs while the limit is ours.
  const limit = Object.getOwnPropertyDescriptor(Error, 'stackTraceLimit');
  if (!limit?.writable) return new Error();
  Error.stackTraceLimit = depth;
  try {
    return new Error();
  } finally {
    Error.stackTraceLimit = limit.value;
  }
}
