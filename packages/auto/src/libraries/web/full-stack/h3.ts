// h3, by itself and under Nitro and Nuxt. Its routers leave their match in the event's context.

import { types } from 'node:util';
import { createSlot } from '../../../../../common/slot.js';
import type { AnyFunction, Kit } from '../../../instrument/kit.js';
import type { Library } from '../../../instrument/library.js';
import { covers } from '../../../instrument/library.js';
import { each, rows, wrapAll } from '../../../instrument/methods.js';
import { suggestFailure } from '../../../instrument/request.js';
import { after } from '../../../instrument/wrappers.js';
import { track } from '../tracker.js';
import { onceListening } from './built.js';
import { findBuiltNitro, type NitroApp } from './nitro.js';

/** Version 1 has a `path`, and version 2 a `route`. */
interface Match {
  readonly path?: string;
  readonly route?: string;
}

interface Event {
  readonly context: { readonly matchedRoute?: Match };
  readonly node?: { readonly req: { readonly url?: string; readonly originalUrl?: string } };
}

let isImported = false;

const watchMade = after((made, kit) => {
  isImported = true;
  wrapAll(kit, made, { handler });
});
const FACTORIES = ['createApp', 'createRouter'];
const methods = each(FACTORIES, watchMade);

export const h3: Library = {
  name: 'h3',
  start,
  packages: [
    covers(
      'h3',
      '>=1.8 <2',
      rows({ file: 'dist/index.cjs', methods }),
      rows({ file: 'dist/index.mjs', esm: { bindings: FACTORIES }, methods }),
    ),
    covers(
      'h3',
      '^2',
      rows({
        file: /^dist\/_entries\/(node|generic)\.mjs$/,
        esm: {},
        on: 'H3Core.prototype',
        methods: { handler },
      }),
    ),
  ],
};

function start(kit: Kit): void {
  // A build with version 2 inside has these, if it turns tracing on.
  kit.subscribe<{ event: Event }>('tracing:h3.request:start', ({ event }) => noteRoute(kit, event));
  kit.subscribe<{ event: Event; error: unknown }>('tracing:h3.request:error', ({ event, error }) =>
    noteError(kit, event, error),
  );
  const search = async (): Promise<void> => {
    const app = isImported ? undefined : await findBuiltNitro();
    if (app) kit.guard(watchNitro)(kit, app);
  };
  // A build's server listens while its chunks are still loading.
  onceListening(kit, () => setImmediate(search));
}

function watchNitro(kit: Kit, { h3App, router }: NitroApp): void {
  const layers = h3App.stack.filter((layer) => layer.handler === router.handler);
  for (const owner of [h3App, ...layers]) wrapAll(kit, owner, { handler });
}

/** Wraps the handler of an app or a router, whose result h3 awaits. */
function handler(original: AnyFunction, kit: Kit): AnyFunction {
  return function (event: Event, ...rest) {
    if (!track(kit, event)) return original.call(this, event, ...rest);
    const base = kit.guard(baseOf)(event);
    const fail = (error: unknown): never => {
      kit.guard(noteError)(kit, event, error);
      throw error;
    };
    try {
      const result = original.call(this, event, ...rest);
      return types.isPromise(result) ? result.then(undefined, fail) : result;
    } catch (error) {
      return fail(error);
    } finally {
      kit.guard(noteRoute)(kit, event, base);
    }
  };
}

/** Version 1 takes the path at which a router is mounted off the URL. */
function baseOf({ node }: Event): string {
  const [whole = ''] = node?.req.originalUrl?.split('?', 1) ?? [];
  const [rest = ''] = node?.req.url?.split('?', 1) ?? [];
  if (whole.endsWith(rest)) return whole.slice(0, -rest.length);
  return rest === '/' ? whole : '';
}

/** Each match is named once, by the innermost router, which knows its base. */
const named = createSlot<Match>();

function noteRoute(kit: Kit, event: Event, base = ''): void {
  const match = event.context.matchedRoute;
  const tracked = track(kit, event);
  if (!tracked || !match || named.get(event) === match) return;
  named.set(event, match);
  tracked.route = match.route ?? (base && match.path === '/' ? base : base + match.path);
}

function noteError(kit: Kit, event: Event, error: unknown): void {
  const { name, constructor: type, statusCode, cause } = Object(error);
  if (name !== 'HTTPError' && !type?.__h3_error__) track(kit, event)?.fail(error);
  // A Nuxt page whose own API has crashed throws such an error, which says less than the crash.
  else if (statusCode >= 500) suggestFailure(kit, types.isNativeError(cause) ? cause : error);
}
