// Who else uses the inspector.

import { readFileSync } from 'node:fs';
import { attempt } from '../../../common/attempt.js';
import { load } from '../base/load.js';

/** Throws in a build of Node that has none. */
export function loadInspector(): typeof import('node:inspector') {
  return load('node:inspector');
}

/** Returns 0 if the inspector is not listening. */
export function inspectorPort(): number {
  const url = process.features.inspector && loadInspector().url();
  return url ? Number(new URL(url).port) : 0;
}

/** Node does not say whether a debugger is attached. Linux lists connections; elsewhere, one may be. */
export function mayHaveDebugger(port: number): boolean {
  if (port === 0) return false;
  const hex = port.toString(16).padStart(4, '0');
  const established = new RegExp(`^ *\\d+: \\w+:${hex} \\S+ 01 `, 'im');
  const lists = (name: string): boolean =>
    established.test(readFileSync(`/proc/self/net/${name}`, 'latin1'));
  return attempt(() => ['tcp', 'tcp6'].some(lists)) ?? true;
}
