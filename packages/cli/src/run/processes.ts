// What the system says of other processes. Only Linux has /proc, and the others do without.

import { readFileSync } from 'node:fs';
import { attempt } from '../../../common/attempt.js';

const SHELL = /^(\S*\/)?(ba|da|a)?sh -c (?!.*\btrap )/s;
const PACKAGE_MANAGER = /^(\S*node .*\/)?(npm|npx|pnpm|yarn)(-cli)?(\.[cm]?js)? /;

export function isPackageManager(script: string): boolean {
  return /(^|[\\/])(npm|npx|pnpm|yarn|corepack)(-cli|-prefix)?(\.[cm]?js)?$/.test(script);
}

export function isRunning(pid: number): boolean {
  if (!attempt(() => process.kill(pid, 0))) return false;
  // In a container, an orphan that has ended may never be collected.
  return !/\) Z /.test(read(`${pid}/stat`));
}

/**
 * The commands that `sh -c` runs for this process, if it is that shell or a package manager. npm
 * passes a signal on to its shell, but Debian's shell does not pass it on to the script.
 */
export function behindShells(pid: number): number[] {
  const command = read(`${pid}/cmdline`).replaceAll('\0', ' ');
  const isShell = SHELL.test(command);
  if (!isShell && !PACKAGE_MANAGER.test(command)) return [];
  const children = (read(`${pid}/task/${pid}/children`).match(/\d+/g) ?? []).map(Number);
  return [...(isShell ? children : []), ...children.flatMap(behindShells)];
}

function read(path: string): string {
  return attempt(() => readFileSync(`/proc/${path}`, 'utf8')) ?? '';
}
