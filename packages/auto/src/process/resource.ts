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
import { attempt } from '../../../common/attempt.js';
import { findPackage } from '../base/manifest.js';
import type { App } from './app.js';

/**
 * Says which service this is. The stock detectors are left out: the cloud ones open connections, the
 * host one holds records back until it resolves, and the process one sends the command line.
 */
export function describeService({ script, folder }: App): Resource {
  const manifest = findPackage(script ? ownerOf(script) : folder) ?? findPackage(folder);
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
  // `node server` names a file without its extension.
  const [outside = script] = (attempt(() => realpathSync(script)) ?? script).split(
    `${sep}node_modules${sep}`,
  );
  return outside;
}
