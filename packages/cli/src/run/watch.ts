// Runs the app under the preload until it has ended, and shows each request.

import { join } from 'node:path';
import { isRecord } from '../../../common/objects.js';
import { warning } from '../../../common/warning.js';
import { plural } from '../base/format.js';
import { dieOnSignals, folderUntilExit } from '../base/scratch.js';
import { EVENT, STUCK_EVENT } from '../base/spec.js';
import { parseJson } from '../input/json.js';
import { warn } from '../terminal/output.js';
import { type Ending, startApp } from './app.js';
import { environmentFor, type Modes } from './environment.js';
import { Feed, type Line } from './feed.js';
import { follow } from './follow.js';
import { type Roster, readRoster, waitFor } from './roster.js';
import { showLines } from './screen.js';
import { relaySignals } from './signals.js';

/** npm ends at a signal, while the app behind it may still be finishing its requests. */
const WAIT_AFTER_SIGNAL_MS = 10_000;
const WAIT_AFTER_EXIT_MS = 1000;

export interface Watched {
  ending: Ending;
  recordsPath: string;
  records: number;
  roster: Roster;
}

export interface WatchOptions extends Modes {
  keep?: ((lines: Buffer) => void) | undefined;
}

export async function watch(command: string[], options: WatchOptions): Promise<Watched> {
  const { quiet, keep } = options;
  const folder = folderUntilExit();
  const [recordsPath, rosterPath] = [join(folder, 'run.jsonl'), join(folder, 'roster.jsonl')];
  const { app, ended } = startApp(command, environmentFor(recordsPath, rosterPath, options));

  const feed = new Feed(showLines);
  let records = 0;
  const stopFollowing = follow(recordsPath, (lines) => {
    keep?.(lines);
    const found = requestsIn(lines.toString());
    records += found.length;
    if (!quiet) feed.add(found);
  });

  let wasSignalled = false;
  let impatience: AbortController | undefined;
  const stopRelaying = relaySignals(app, () => {
    if (wasSignalled) impatience?.abort();
    wasSignalled = true;
  });

  const ending = await ended;
  impatience = new AbortController();
  const { members } = readRoster(rosterPath);
  const patience = wasSignalled || ending.signal ? WAIT_AFTER_SIGNAL_MS : WAIT_AFTER_EXIT_MS;
  const running = await waitFor(members, patience, impatience.signal);
  stopFollowing();
  dieOnSignals();
  stopRelaying();
  const leftOut = feed.end();
  // A row of its own, as the terminal has just echoed ^C.
  if (leftOut) process.stderr.write(`\n${warning(leftOut)}\n`);

  if (running.length > 0) {
    const pids = running.map(({ pid }) => pid).join(', ');
    warn(
      `The command left Node running (${plural(running.length, 'pid')}: ${pids}). Later requests are not recorded.`,
    );
  }
  return { ending, recordsPath, records, roster: readRoster(rosterPath) };
}

/** The file also has any other logs that the preload writes. */
function requestsIn(text: string): Line[] {
  const lines = text.trimEnd().split('\n').map(parseJson).filter(isRecord);
  return lines.flatMap(({ type, traceId, attributes }) =>
    (type === EVENT || type === STUCK_EVENT) && isRecord(attributes) ? { traceId, attributes } : [],
  );
}
