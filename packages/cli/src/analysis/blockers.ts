// A record names a blocker that has no route by its path. The report names it by that path's row.

import type { RouteName } from '../base/format.js';
import { longestFirst, round, secondsOf } from '../base/numbers.js';
import { WORD } from '../engine/paths.js';
import { indexBy } from '../engine/rows.js';
import type { Route } from './model.js';

export function isNamed(route: RouteName, blocker: string | null): boolean {
  return namesOf(route).includes(blocker ?? '');
}

export function nameBlockers(routes: Route[]): Route[] {
  const holders = routes
    .filter(({ loop }) => loop.held > 0)
    .sort((a, b) => b.loop.held - a.loop.held);
  return routes.map((route) => {
    const names = holders.filter(({ service }) => service === route.service).flatMap(namesOf);
    const rowOf = (blocker: string): string =>
      names.includes(blocker) ? blocker : (names.find((name) => fits(blocker, name)) ?? blocker);
    const byRow = indexBy(route.loop.blockers, ({ blocker }) => (blocker ? rowOf(blocker) : ''));
    const summed = [...byRow].map(([name, all]) => ({
      blocker: name || null,
      seconds: round(secondsOf(all)),
    }));
    const blockers = longestFirst(summed, ({ blocker }) => blocker);
    return { ...route, loop: { ...route.loop, blockers } };
  });
}

/** A stall may come before its request's operation is known. */
function namesOf({ method, route, operation }: RouteName): string[] {
  if (route === null) return [];
  return [
    [method, route, operation],
    [method, route],
  ].map((parts) => parts.filter(Boolean).join(' '));
}

/** The processor writes `?` for whatever may be an id. */
function fits(blocker: string, name: string): boolean {
  const [given = [], row = []] = [blocker, name].map((text) => text.split(/[/ ]/));
  const isSame = (part: string, at: number): boolean =>
    part === row[at] || row[at] === WORD || (part.includes('?') && /:id|\d/.test(row[at] ?? ''));
  return given.length === row.length && given.every(isSame);
}
