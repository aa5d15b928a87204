// Nuxt renders every page from one catch-all of h3, with a new vue-router for each request.

import type { Kit } from '../../../instrument/kit.js';
import type { Library } from '../../../instrument/library.js';
import { covers } from '../../../instrument/library.js';
import { rows } from '../../../instrument/methods.js';
import { after } from '../../../instrument/wrappers.js';
import { track } from '../tracker.js';

interface Location {
  readonly matched: readonly { readonly path: string }[];
  readonly redirectedFrom?: Location;
}

interface Router {
  readonly options: { readonly history: { readonly base: string } };
  afterEach(hook: (to: Location) => void): void;
}

const methods = { createRouter: after(watch) };

export const vueRouter: Library = {
  name: 'vue-router',
  // Most apps that have it render nothing on a server.
  loss: undefined,
  packages: [
    covers(
      'vue-router',
      '>=4 <6',
      rows({ file: /^dist\/vue-router(\.prod)?\.cjs$/, methods }),
      rows({ file: /^dist\/vue-router\.m?js$/, esm: { bindings: ['createRouter'] }, methods }),
    ),
  ],
};

function watch(router: Router, kit: Kit): void {
  // Only a request's first navigation names it, and only under a catch-all. Any other is for an error page.
  const noteRoute = (to: Location): void => {
    const tracked = track(kit, to);
    if (!tracked || tracked.route?.includes('*') === false) return;
    const path = (to.redirectedFrom ?? to).matched.at(-1)?.path;
    // Nuxt writes `[slug]` as `:slug()`.
    tracked.route = path && router.options.history.base + path.replaceAll('()', '');
  };
  router.afterEach(kit.guard(noteRoute));
}
