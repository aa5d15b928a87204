// Watches the functions that execute an operation. No resolver is wrapped, so a field costs nothing.

import { isThenable } from '../../../../common/objects.js';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { replaceExport } from '../../instrument/methods.js';
import { after } from '../../instrument/wrappers.js';
import { type Execution, noteOperation, noteResult } from './graphql-operation.js';

export const graphql: Library = {
  name: 'graphql',
  start,
  packages: [
    { name: 'graphql', versions: '^17', builtIn: 'channels' },
    covers(
      'graphql',
      '>=14 <17',
      { file: 'execution/execute.js', apply: patchExecutors },
      { file: /^(execution|subscription)\/subscribe\.js$/, apply: patchExecutors },
    ),
    // The executor of Yoga, and of schema stitching.
    covers(
      '@graphql-tools/executor',
      '<5',
      { file: 'cjs/execution/execute.js', apply: patchExecutors },
      {
        file: 'esm/execution/execute.js',
        esm: { bindings: ['execute', 'subscribe'] },
        apply: patchExecutors,
      },
    ),
    // The executor of Mercurius with `jit`.
    covers('graphql-jit', '>=0.7 <1', { file: 'dist/execution.js', apply: patchCompiler }),
  ],
};

function start(kit: Kit): void {
  for (const channel of ['tracing:graphql:execute', 'tracing:graphql:subscribe']) {
    kit.subscribe<Execution>(`${channel}:start`, (execution) => noteOperation(kit, execution));
    // The result is there at `end` if execution was synchronous, and otherwise at `asyncStart`.
    for (const event of ['end', 'asyncStart']) {
      kit.subscribe<{ result?: unknown }>(`${channel}:${event}`, ({ result }) =>
        noteResult(kit, result),
      );
    }
  }
}

function patchExecutors(exports: object, kit: Kit): void {
  const names = ['execute', 'subscribe'].filter((name) => name in exports);
  if (names.length === 0) throw new TypeError('execute is not a function');
  // In CommonJS, `executeSync` calls the file's own `execute`, not the exported one.
  if (Object.hasOwn(exports, 'executeSync')) names.push('executeSync');
  for (const name of names)
    kit.wrap(exports, name, (original) => watch(original, kit, executionOf));
}

/** Before GraphQL 16, the arguments could also be given one by one. */
function executionOf(args: unknown[]): Execution {
  const [schema, document, , , , operationName] = args;
  return (document ? { schema, document, operationName } : args[0]) as Execution;
}

function patchCompiler(exports: object, kit: Kit): object {
  const watchQuery = after((compiled, _, __, [schema, document, operationName]) => {
    const execution = { schema, document, operationName };
    // A query that does not compile has only `errors`.
    if (compiled.query) kit.wrap(compiled, 'query', (query) => watch(query, kit, () => execution));
  });
  return replaceExport(kit, exports, 'compileQuery', watchQuery);
}

function watch(execute: AnyFunction, kit: Kit, read: (args: unknown[]) => Execution): AnyFunction {
  const before = kit.guard((args: unknown[]) => noteOperation(kit, read(args)));
  const onResult = (result: unknown): unknown => {
    kit.guard(noteResult)(kit, result);
    return result;
  };
  return function (...args) {
    before(args);
    const result = execute.apply(this, args);
    // Nobody else has this promise, so the one that follows it is as handled as it would have been.
    return isThenable(result) ? result.then(onResult) : onResult(result);
  };
}
