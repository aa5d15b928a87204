// Tells `request-end run` which drivers were seen, so that it can name those that a loader hid.

import { appendFileSync } from 'node:fs';
import { attempt } from '../../../../common/attempt.js';
import { type Coverage, ROSTER_VARIABLE } from '../../../../common/roster.js';
import type { Kit } from '../kit.js';
import type { Library } from '../library.js';

/** No loader can hide Node's own modules, and the others' calls are made by a driver. */
const NO_DRIVERS = ['http', 'node-sqlite', 'generic-pool', 'knex', 'sequelize'];

const roster = process.env[ROSTER_VARIABLE];
const seen = new Set<Library>();

const isDriver = ({ name, loss }: Library): boolean =>
  loss === 'calls' && !NO_DRIVERS.includes(name);

export function expectDrivers(libraries: readonly Library[]): void {
  const entries = libraries
    .filter(isDriver)
    .flatMap(({ name, packages = [] }) => packages.map((support) => [support.name, name]));
  tell({ drivers: Object.fromEntries(entries) });
}

export function markSeen(library: Library): void {
  if (seen.has(library)) return;
  seen.add(library);
  if (isDriver(library)) tell({ seen: library.name });
}

/** A driver in a bundle has no file of its own, and shows itself only on its channels. */
export function markWhenHeard(library: Library, kit: Kit): void {
  if (!roster || !isDriver(library)) return;
  const { subscribe } = kit;
  kit.subscribe = (channel, listener) =>
    subscribe(channel, (message: never) => {
      markSeen(library);
      listener(message);
    });
}

function tell(news: Coverage): void {
  // The run may have ended, and removed its folder.
  if (roster) attempt(() => appendFileSync(roster, `${JSON.stringify(news)}\n`));
}
