// The Node processes that a command has started, however deep in scripts and shells they are.
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import type { Coverage } from '../../../common/roster.js';
import { parseJson } from '../input/json.js';
import { isRunning } from './processes.js';

export interface Member {
  pid: number;
  script: string | undefined;
  cwd: string;
  /** Its REQUEST_END_FILE and REQUEST_END_FORMAT, which a script may have changed. */
  file: string | undefined;
  format: string | undefined;
}

export interface Roster {
  members: Member[];
  /** Each covered driver's package, with the name of its library. */
  drivers: Map<string, string>;
  /** The libraries that some process saw. */
  seen: Set<string>;
}

export function readRoster(path: string): Roster {
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n') : [];
  const entries = lines.flatMap((line) => (parseJson(line) as Member & Coverage) ?? []);
  return {
    members: entries.filter(({ pid }) => pid),
    drivers: new Map(entries.flatMap(({ drivers = {} }) => Object.entries(drivers))),
    seen: new Set(entries.flatMap(({ seen }) => seen ?? [])),
  };
}

/** Returns the members that still run when the time is up, or when `stop` is aborted. */
export async function waitFor(members: Member[], ms: number, stop: AbortSignal): Promise<Member[]> {
  const deadline = performance.now() + ms;
  let running = members;
  for (;;) {
    running = running.filter(({ pid }) => isRunning(pid));
    if (running.length === 0 || stop.aborted || performance.now() > deadline) return running;
    await setTimeout(25);
  }
}
