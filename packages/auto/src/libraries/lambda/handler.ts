// Finds the handler's file, by the runtime's rules.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt } from '../../../../common/attempt.js';

export interface Handler {
  readonly file: string;
  /** The keys that lead from the file's exports to the function. */
  readonly path: string[];
}

/** In the runtime's order. With none, it is a folder, or a file that has no extension. */
const EXTENSIONS = ['', '.js', '.mjs', '.cjs', '.ts', '.mts', '.cts'];

export function findHandler(): Handler | undefined {
  const [, script = '', argument] = process.argv;
  // An image with a base of its own names the handler on the runtime client's command line.
  const [root, setting] = /[\\/]aws-lambda-ric([\\/]bin[\\/]|$)/.test(script)
    ? [process.cwd(), argument]
    : [process.env.LAMBDA_TASK_ROOT, process.env._HANDLER];
  // `src/index.api.handler` is `api.handler` in `src/index.js`.
  const [name = '', ...path] = basename(setting ?? '').split('.');
  if (!root || !setting || path.length === 0) return undefined;
  const folder = dirname(setting);
  const files = EXTENSIONS.map((extension) => resolve(root, folder, name + extension));
  const require = createRequire(join(resolve(root), 'index.js'));
  // Last, a package, which may be in a layer.
  for (const candidate of [...files.filter(existsSync), name]) {
    const file = attempt(() => require.resolve(candidate, { paths: [root, folder] }));
    if (file) return { file, path };
  }
  // The runtime has a better message for a missing module.
  return undefined;
}
