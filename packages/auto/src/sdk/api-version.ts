// A copy of the OpenTelemetry API can register only in a registry that has exactly its version, and
// it does not say what that is. So we find it from the file that is making the call.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from '../../../common/attempt.js';
import { callSitesBelow } from '../base/call-sites.js';
import { findPackage } from '../base/manifest.js';

const API = '@opentelemetry/api';

/** The version of the API whose code called `callee`, which must be running. */
export function apiVersionOfCaller(callee: (...args: never[]) => unknown): string | undefined {
  const name = callSitesBelow(callee, 1)[0]?.getFileName() ?? '';
  const file = name.startsWith('file:') ? fileURLToPath(name) : name;
  const own = isAbsolute(file) ? (versionOfPackage(file) ?? versionInBundle(file)) : undefined;
  // Under webpack's development server, code has no file of its own.
  const installed = (): string => createRequire(join(process.cwd(), 'app.js')).resolve(API);
  return own ?? attempt(() => versionOfPackage(installed()));
}

function versionOfPackage(file: string): string | undefined {
  const manifest = findPackage(dirname(file));
  // Next.js has a copy whose package.json gives no version.
  return manifest?.name === API ? manifest.version : undefined;
}

/** In a bundle, minified or not, the API's version is the 1.x.y nearest to the registry's key. */
function versionInBundle(file: string): string | undefined {
  const source = attempt(() => readFileSync(file, 'latin1')) ?? '';
  const key = source.indexOf('opentelemetry.js.api.');
  if (key < 0) return undefined;
  const versions = [...source.matchAll(/["'`](1\.\d+\.\d+)\\?["'`]/g)];
  return versions.sort((a, b) => Math.abs(a.index - key) - Math.abs(b.index - key))[0]?.[1];
}
