// SvelteKit keeps the event that `getRequestEvent` returns in an AsyncLocalStorage, which it does not
// export. So in an app of SvelteKit's, and no other, each store is looked at as it is entered.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Kit } from '../../../instrument/kit.js';
import type { Library } from '../../../instrument/library.js';
import { wrapAll } from '../../../instrument/methods.js';
import { setRoute } from '../../../instrument/request.js';
import { before } from '../../../instrument/wrappers.js';
import { dependencyOn, onceListening } from './built.js';
import { watchLoggedErrors } from './logged-errors.js';

interface Store {
  readonly event?: {
    readonly route?: { readonly id?: unknown };
    /** The app has called its own endpoint, in memory. */
    readonly isSubRequest?: boolean;
  };
}

/** A folder such as `(shop)` shares a layout, and is no part of the URL. */
const GROUP = /\/\([^/]+\)(?=\/|$)/g;

export const sveltekit: Library = {
  name: 'sveltekit',
  start: (kit) => onceListening(kit, () => isSvelteKitApp() && watch(kit)),
};

function isSvelteKitApp(): boolean {
  return Symbol.for('sveltekit.global_state') in globalThis || !!dependencyOn('@sveltejs/kit');
}

function watch(kit: Kit): void {
  wrapAll(kit, AsyncLocalStorage.prototype, { run: before(noteRoute) });
  watchLoggedErrors(kit, 'SvelteKit', 'Call console.error(error) in the handleError hook.');
}

function noteRoute(_: unknown, [store]: [Store?], kit: Kit): void {
  const event = store?.event;
  if (event?.isSubRequest !== false || typeof event.route?.id !== 'string') return;
  setRoute(kit, event.route.id.replace(GROUP, '') || '/');
}
