// Instruments the libraries that the preload's variables choose.

import { report } from '../base/report.js';
import type { Host } from '../instrument/create-kit.js';
import { instrument } from '../instrument/instrument.js';
import { expectDrivers } from '../instrument/modules/coverage.js';
import { watchForPreload } from '../instrument/modules/idle-worker.js';
import { Notices } from '../instrument/notices.js';
import { aBoolean, read, textOf } from '../settings/variables.js';
import { chooseLibraries, NAMES } from './catalogue.js';

/** The rest of OpenTelemetry's own bundle, which a list written for that may name. */
const NOT_SHIPPED = ['cucumber', 'host-metrics', 'runtime-node'];

export function instrumentApp(host: Host): void {
  const only = readNames('OTEL_NODE_ENABLED_INSTRUMENTATIONS');
  const except = readNames('OTEL_NODE_DISABLED_INSTRUMENTATIONS', NOT_SHIPPED);
  const isDebugging = read('REQUEST_END_DEBUG', aBoolean) ?? false;
  const notices = new Notices({ isDebugging, namesUncovered: true });
  const libraries = chooseLibraries({ only, except });
  expectDrivers(libraries);
  instrument(libraries, () => host, notices, watchForPreload);
}

/** A value with no known name in it counts as unset, as the specification asks. */
function readNames(variable: string, harmless: readonly string[] = []): string[] | undefined {
  const given = (textOf(variable) ?? '')
    .split(',')
    .map((name) => name.trim().toLowerCase())
    .filter(Boolean);
  const unknown = given.filter((name) => !NAMES.includes(name) && !harmless.includes(name));
  if (unknown.length > 0) {
    const shown = unknown.map((name) => JSON.stringify(name)).join(', ');
    report(`ignoring ${shown} in ${variable}. The names are ${NAMES.join(', ')}.`);
  }
  const known = given.filter((name) => NAMES.includes(name));
  return known.length > 0 ? known : undefined;
}
