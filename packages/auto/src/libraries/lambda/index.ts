// AWS Lambda: finds the function's handler as the runtime loads it. The official instrumentation
// needs every ES module wrapped, and ends the span of a handler with a callback before it calls back.
import { pathToFileURL } from 'node:url';
import type { Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { watchRequires } from '../../instrument/modules/commonjs.js';
import { redirectFirstImport } from '../../instrument/modules/redirect.js';
import { findHandler } from './handler.js';
import { traceInvocations } from './invocation.js';

const WRAP = 'request-end.lambda';

export const LAMBDA: Library = {
  name: 'aws-lambda',
  start(kit) {
    const handler = findHandler();
    if (!handler) return;
    const { file, path } = handler;

    const wrap = kit.guard((exports: object) => withTracedHandler(exports, path, kit));
    watchRequires((filename, exports) => (filename === file ? wrap(exports as object) : undefined));
    if (!/\.m?[jt]s$/.test(file)) return;
    Object.defineProperty(globalThis, Symbol.for(WRAP), { value: wrap, configurable: true });
    const url = pathToFileURL(file).href;
    const [from, key] = [JSON.stringify(url), JSON.stringify(path[0])];
    redirectFirstImport(
      url,
      `import * as real from ${from};
       export * from ${from};
       const traced = (globalThis[Symbol.for('${WRAP}')](real) ?? real)[${key}];
       export { traced as ${key} };`,
    );
  },
};

/** Changes `owner` if it can. A bundler's exports and an ES module's are read-only, and get a copy. */
function withTracedHandler(owner: object, [name = '', ...rest]: string[], kit: Kit): object {
  const value = (owner as Record<string, unknown> | undefined)?.[name];
  // The runtime has a better message for a missing handler.
  if (!value) return owner;
  const property = Object.getOwnPropertyDescriptor(owner, name);
  const target = property?.configurable === false ? editableCopy(owner) : owner;
  if (rest.length === 0) kit.wrap(target, name, (original) => traceInvocations(original, kit));
  else {
    const traced = withTracedHandler(value, rest, kit);
    if (traced !== value) Object.defineProperty(target, name, { value: traced, enumerable: true });
  }
  return target;
}

function editableCopy(owner: object): object {
  const properties = Object.getOwnPropertyDescriptors(owner);
  for (const property of Object.values(properties)) property.configurable = true;
  return Object.create(Object.getPrototypeOf(owner), properties);
}
