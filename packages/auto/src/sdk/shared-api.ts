// A process has one OpenTelemetry registry, and the first SDK to register in it wins. The preload
// fills it so that the app's spans and its libraries' reach us, but leaves it as soon as another SDK
// registers, which then finds it as it would without us.

import { API_GLOBALS } from '../../../common/keys.js';
import { report } from '../base/report.js';
import { globals, type Registry } from './api-globals.js';
import { apiVersionOfCaller } from './api-version.js';

/** A copy of the API reads a registry only if that is at least as new as itself. */
const READ_BY_ALL = '1.999.0';

/** The registry while it holds our parts. */
let offered: Registry | undefined;

/** Whether another SDK has the registry, so that spans made through the API go to that SDK. */
export function hasYieldedApi(): boolean {
  return offered === undefined || globals[API_GLOBALS] !== offered;
}

/** Puts `ours` in the registry, unless an SDK is there already. */
export function offerApi(ours: Registry): void {
  // What the registry would hold without us.
  let theirs: Registry = { ...globals[API_GLOBALS] };
  if (isSdk(theirs)) return;
  // The registry as it is shown to a registration that is under way.
  let shown: Registry | undefined;
  const registry: Registry = {};

  function fill(parts: Registry): Registry {
    for (const part of Object.keys(registry)) delete registry[part];
    return Object.assign(registry, parts);
  }

  function offer(): void {
    offered = fill({ ...ours, ...theirs, version: READ_BY_ALL });
  }

  function leave(value: Registry | undefined): void {
    offered = undefined;
    shown = undefined;
    delete globals[API_GLOBALS];
    if (value) globals[API_GLOBALS] = value;
  }

  // To register, the API assigns the registry back to itself, checks it, and adds its part.
  function set(value: Registry | undefined): void {
    if (value !== registry) {
      leave(value);
      return;
    }
    const stillThere = ([part, held]: [string, unknown]): boolean =>
      part === 'version' || registry[part] === held;
    theirs = Object.fromEntries(Object.entries(theirs).filter(stillThere));
    shown = fill({ ...theirs, version: theirs.version ?? apiVersionOfCaller(set) });
  }

  // It then logs the outcome, for which it reads the registry again.
  function get(): Registry | undefined {
    if (!shown) return registry;
    const hasFailed = theirs.version === undefined && Object.keys(shown).length === 1;
    theirs = { ...shown };
    shown = undefined;
    if (hasFailed) report(REFUSED);
    if (hasFailed || isSdk(theirs)) leave(hasFailed ? undefined : theirs);
    else offer();
    return globals[API_GLOBALS] ?? theirs;
  }

  offer();
  Object.defineProperty(globals, API_GLOBALS, { get, set, configurable: true, enumerable: true });
}

/** A logger, a propagator or a meter provider alone can live beside our parts. */
function isSdk({ trace, context }: Registry): boolean {
  return Boolean(trace || context);
}

const REFUSED = `the app's own OpenTelemetry set-up may not work, as its copy of @opentelemetry/api \
could not be identified. Start it before the preload, or run it without the preload and add \
RequestEndSpanProcessor to it, as request-end's docs/own-sdk.md shows.`;
