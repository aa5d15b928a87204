import { realpathSync } from 'node:fs';
import { hostname } from 'node:os';
import { sep } from 'node:path';
import {
  defaultResource,
  detectResources,
  envDetector,
  type Resource,
  resourceFromAttributes,
} from '@opentelemetry/resources';
import { findManifest } from '../base/manifest.js';
import type { App } from './app.js';

/**
 * Says which service this is. The stock detectors are left out: the cloud ones open connections, the
 * host one holds records back until it resolves, and the process one sends the command line.
 */
export function describeService({ script, folder }: App): Resource {
  const manifest = findManifest(script ? ownerOf(script) : folder) ?? findManifest(folder);
  const found = resourceFromAttributes({
    'service.name': manifest?.name,
    'service.version': manifest?.version,
    'host.name': hostname(),
    'process.pid': process.pid,
  });
  return defaultResource()
    .merge(found)
    .merge(detectResources({ detectors: [envDetector] }));
}

/** A launcher such as `next start` belongs to the app that installed it. */
function ownerOf(script: string): string {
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
