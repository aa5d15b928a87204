// Writes what the profiler found.
import type { Hot, Profile } from '../../../common/profile.js';
import { CPU_DETAILED, DETAILED, HOT, OTHER } from '../base/names.js';
import { cut } from '../base/text.js';
import { label } from '../classify/label.js';
import type { Attributes } from '../otel/sdk.js';
import type { KeyRegistry } from '../time/keys.js';

const CPU = CPU_DETAILED.slice(0, -DETAILED.length);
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
  const type = registry.type(CPU);
  // With no keys left, it would be mixed with calls.
  if (type.name !== CPU) return;
  for (const place of FIXED_PLACES) registry.subtype(type, place);
  const total = [...msByPlace.values()].reduce((sum, ms) => sum + ms, 0);
  const micros = new Map<string, number>();
  for (const [place, ms] of msByPlace) {
    const isNamed = FIXED_PLACES.includes(place) || ms >= total * MIN_SHARE;
    const { subtype } = label(CPU, isNamed ? place.replace(/^@/, '') : OTHER);
    for (const { duration } of [type.detailed, registry.subtype(type, subtype).detailed]) {
      micros.set(duration, (micros.get(duration) ?? 0) + Math.floor(ms * 1000));
    }
  }
  for (const [key, value] of micros) to[key] = value / 1e6;
}
