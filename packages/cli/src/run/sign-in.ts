// Loaded into each Node process of the app, before the preload. It adds the process to the roster.

import { appendFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { attempt } from '../../../common/attempt.js';
import { ROSTER_VARIABLE } from '../../../common/roster.js';
import type { Member } from './roster.js';

const roster = process.env[ROSTER_VARIABLE];

if (isMainThread && roster) {
  // A daemon may start processes long after the run has ended and removed its folder.
  attempt(() => {
    const member: Member = {
      pid: process.pid,
      script: process.argv[1],
      cwd: process.cwd(),
      file: process.env.REQUEST_END_FILE,
      format: process.env.REQUEST_END_FORMAT,
    };
    appendFileSync(roster, `${JSON.stringify(member)}\n`);
  });
}
