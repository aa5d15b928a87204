// Remembers where each route's repeats are. A stack for each took 80 µs, a tenth of a live request.
import { performance } from '../../../common/real.js';
import { remember } from '../../../common/remember.js';
import { linesOf } from './site.js';
import type { Stack } from './stack.js';

const FRESH_MS = 1000;

/** The place of one shape, in the requests that go by one name while they run. */
export class KnownSite {
  /** What the latest of them was called as it ended, when more may be known of its route. */
  #route: string | undefined;
  #lines: readonly string[] = [];
  #isShared = false;
  #freshUntil = 0;

  /** Two stacks in a row gave the same lines, a moment ago, so no other is needed. */
  get isFresh(): boolean {
    return performance.now() < this.#freshUntil;
  }

  /** The site and its callers for a request that ends as `route`, and may have taken a stack. */
  lines(route: string | undefined, stack: Stack | undefined): readonly string[] {
    const isSameRoute = route !== undefined && route === this.#route;
    if (isSameRoute && (this.isFresh || !stack)) return this.#lines;
    const before = isSameRoute ? this.#lines : [];
    const found = stack ? linesOf(stack) : [];
    this.#isShared ||= !isSameRoute && this.#route !== undefined;
    this.#route = route;
    this.#lines = found.length > 0 ? found : before;
    const isSteady = isSameRoute && !this.#isShared && this.#lines.join() === before.join();
    this.#freshUntil = isSteady ? performance.now() + FRESH_MS : 0;
    return this.#lines;
  }
}

export class KnownSites {
  readonly #byKey = remember(() => new KnownSite());

  of(label: string | undefined, fingerprint: string): KnownSite {
    return label === undefined ? new KnownSite() : this.#byKey(fingerprint + label);
  }
}
