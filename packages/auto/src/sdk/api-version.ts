// A copy of the OpenTelemetry API can register only in a registry that has exactly its version, and
// it does not say what that is. So we find it from the file that is making the call.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findManifest } from '../base/manifest.js';

const API = '@opentelemetry/api';

/** The version of the API whose code called `callee`, which must be running. */
export function apiVersionOfCaller(callee: (...args: never[]) => unknown): string | undefined {
  const file = callerOf(callee);
  return (file && (versionOfPackage(file) ?? versionInBundle(file))) ?? installedVersion();
}

function callerOf(callee: (...args: never[]) => unknown): string | undefined {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.prepareStackTrace = (_, frames) => frames[0]?.getFileName();
    Error.stackTraceLimit = 1;
    const holder: { stack?: string } = {};
    Error.captureStackTrace(holder, callee);
    const name = holder.stack ?? '';
    if (name.startsWith('file:')) return fileURLToPath(name);
    return isAbsolute(name) ? name : undefined;
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

function versionOfPackage(file: string): string | undefined {
  const manifest = findManifest(dirname(file));
  // Next.js has a copy whose package.json gives no version.
  return manifest?.name === API ? manifest.version : undefined;
}

/** In a bundle, minified or not, the API's version is the 1.x.y nearest to the registry's key. */
function versionInBundle(file: string): string | undefined {
  try {
    const source = readFileSync(file, 'latin1');
    const key = source.indexOf('opentelemetry.js.api.');
    if (key < 0) return undefined;
    const versions = [...source.matchAll(/["'`](1\.\d+\.\d+)\\?["'`]/g)];
    return versions.sort((a, b) => Math.abs(a.index - key) - Math.abs(b.index - key))[0]?.[1];
  } catch {
    return undefined;
  }
}

/** For code with no file of its own, as under webpack's development server. */
function installedVersion(): string | undefined {
  try {
    return versionOfPackage(createRequire(join(process.cwd(), 'app.js')).resolve(API));
  } catch {
    return undefined;
  }
}
