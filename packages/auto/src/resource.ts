import { readFileSync, realpathSync } from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, sep } from 'node:path';
import {
  defaultResource,
  detectResources,
  envDetector,
  type Resource,
  resourceFromAttributes,
} from '@opentelemetry/resources';

interface Manifest {
  readonly name: string;
  readonly version?: unknown;
}

/**
 * Says which service this is. The stock detectors are left out: the cloud ones open connections, the
 * host one holds records back until it answers, and the process one sends the command line.
 */
export function describeService(): Resource {
  const manifest = findManifest(scriptFolder()) ?? findManifest(process.cwd());
  const found = resourceFromAttributes({
    'service.name': manifest?.name,
    'service.version': typeof manifest?.version === 'string' ? manifest.version : undefined,
    'host.name': hostname(),
    'process.pid': process.pid,
  });
  return defaultResource()
    .merge(found)
    .merge(detectResources({ detectors: [envDetector] }));
}

function scriptFolder(): string {
  const script = process.argv[1];
  if (script === undefined) return process.cwd();
  // A launcher such as `next start` belongs to the app that installed it.
  const [outside = script] = followLinks(script).split(`${sep}node_modules${sep}`);
  return outside;
}

function followLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    // `node server` names a file without its extension.
    return path;
  }
}

/** The nearest package.json that has a name. One in a build folder often holds only `type`. */
function findManifest(folder: string): Manifest | undefined {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    if (typeof manifest.name === 'string' && manifest.name) return manifest;
  } catch {
    // None here, so look further up.
  }
  const parent = dirname(folder);
  return parent === folder ? undefined : findManifest(parent);
}
