// Writes what the profiler found.

import type { Hot, Profile } from '../../../common/profile.js';
import { cut } from '../../../common/text.js';
import { withoutDetailed } from '../../../common/types.js';
import { CPU_DETAILED, HOT, OTHER } from '../base/names.js';
import { label } from '../classify/label.js';
import type { Attributes } from '../otel/sdk.js';
import type { KeyRegistry } from '../time/keys.js';

const CPU = withoutDetailed(CPU_DETAILED);
const FIXED_PLACES = ['app', 'node', 'gc'];
/** Names are handed out first come, first served, so a package with a smaller share gets none. */
const MIN_SHARE = 0.1;
const MAX_NAME_LENGTH = 128;

export function addHot({ name, site, via, ms }: Hot, to: Attributes): void {
  if (name) to[`${HOT}.function`] = cut(name, MAX_NAME_LENGTH);
  if (site) to[`${HOT}.site`] = site;
  if (via) to[`${HOT}.via`] = cut(via, MAX_NAME_LENGTH);
  to[`${HOT}.duration`] = Math.round(ms * 1000) / 1e6;
}

export function addCpu({ msByPlace }: Profile, registry: KeyRegistry, to: Attributes): void {
  // With no keys left, it would be mixed with calls.
  if (registry.type(CPU) !== CPU) return;
  for (const place of FIXED_PLACES) registry.subtype(CPU, place);
  const total = [...msByPlace.values()].reduce((sum, ms) => sum + ms, 0);
  const micros = new Map<string, number>();
  for (const [place, ms] of msByPlace) {
    const isNamed = FIXED_PLACES.includes(place) || ms >= total * MIN_SHARE;
    const { subtype } = label(CPU, isNamed ? place.replace(/^@/, '') : OTHER);
    for (const key of ['total.duration', `duration.${registry.subtype(CPU, subtype)}`]) {
      micros.set(key, (micros.get(key) ?? 0) + Math.floor(ms * 1000));
    }
  }
  for (const [key, value] of micros) to[`${CPU_DETAILED}.${key}`] = value / 1e6;
}
