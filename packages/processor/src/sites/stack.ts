// Takes a stack now, and reads it later. Reading costs more than taking, and few are ever read.
import { SITES } from '../../../common/keys.js';
import {
  errorWithFrames,
  type Frame,
  parseFrame,
  type SiteTools,
  type Trail,
} from '../../../common/stacks.js';

/** Enough to get from a driver through an ORM to the app. */
const DEPTH = 60;

export interface Stack extends Trail {
  /** How many of the request's other calls were open. */
  readonly running: number;
  /** Where the wait began for the connection that this call was given. */
  readonly waitedAt: Stack | undefined;
}

export function siteTools(): SiteTools | undefined {
  return (globalThis as { [SITES]?: SiteTools })[SITES];
}

export function takeStack(running: number, waitedAt?: Stack): Stack {
  return { error: errorWithFrames(DEPTH), earlier: siteTools()?.trail(), running, waitedAt };
}

/** Innermost first. They are read as text because that is where Node and ts-node apply source maps. */
export function framesOf(error: Error): Frame[] {
  const tools = siteTools();
  if (tools) return tools.framesOf(error);
  const stack: unknown = error.stack;
  // An app's `Error.prepareStackTrace` may return the call sites themselves.
  const lines = Array.isArray(stack)
    ? stack.map((site) => `at ${site}`)
    : String(stack).split('\n');
  return lines.flatMap((line) => parseFrame(line) ?? []);
}
