// Adds up one request's samples.
import type { Hot, Profile } from '../../../common/profile.js';
import type { Place } from './place.js';

/** Less than this is a sample or two, which says little. */
export const MIN_PROFILE_MS = 5;

export class Run {
  /** How long the request has had the thread, by the clock. */
  ms = 0;
  isOver = false;
  #samples: Map<string, { place: Place; ms: number }> | undefined;

  add(place: Place, ms: number): void {
    this.#samples ??= new Map();
    const key = `${place.where} ${place.name} ${place.site} ${place.via}`;
    this.#samples.set(key, { place, ms: ms + (this.#samples.get(key)?.ms ?? 0) });
  }

  profile(): Profile | undefined {
    const sampled = [...(this.#samples?.values() ?? [])];
    const total = sampled.reduce((sum, { ms }) => sum + ms, 0);
    if (total < MIN_PROFILE_MS) return undefined;
    // A sample stands for the time since the one before, which may have begun earlier.
    const scale = Math.min(1, this.ms / total);
    const samples = sampled.map(({ place, ms }) => ({ ...place, ms: ms * scale }));
    const hot =
      hottest(
        samples.filter(({ name }) => name),
        ({ name, site }) => `${name} ${site}`,
      ) ??
      hottest(
        samples.filter(({ name, via }) => !name && via),
        ({ via }) => via,
      );
    return { hot, msByPlace: sumBy(samples, ({ where }) => where) };
  }
}

type Sample = Place & { readonly ms: number };

function hottest(samples: Sample[], keyOf: (sample: Sample) => unknown): Hot | undefined {
  const [key, ms = 0] = largest(sumBy(samples, keyOf));
  if (ms < MIN_PROFILE_MS) return undefined;
  const own = samples.filter((sample) => keyOf(sample) === key);
  const [via] = largest(sumBy(own, (sample) => sample.via));
  return { name: own[0]?.name, site: own[0]?.site, via, ms };
}

function sumBy<Key>(samples: Sample[], keyOf: (sample: Sample) => Key): Map<Key, number> {
  const sums = new Map<Key, number>();
  for (const sample of samples) sums.set(keyOf(sample), (sums.get(keyOf(sample)) ?? 0) + sample.ms);
  return sums;
}

function largest<Key>(sums: Map<Key, number>): [key?: Key, ms?: number] {
  return [...sums].sort((a, b) => b[1] - a[1])[0] ?? [];
}
