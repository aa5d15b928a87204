// Every HTTP adapter of tRPC calls one function with the procedures' paths and an `onError` option.

import { type Context, SpanStatusCode, trace } from '@opentelemetry/api';
import { attempt } from '../../../../common/attempt.js';
import type { Kit } from '../../instrument/kit.js';
import type { Library, Patch } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { replaceExport } from '../../instrument/methods.js';
import { metadataOf, recordFailure, setOperation } from '../../instrument/request.js';
import { before } from '../../instrument/wrappers.js';
import { batchName } from './batch-name.js';

interface Options {
  readonly path: string;
  readonly router: { readonly _def: Definition };
  onError?(failure: { error: TrpcError }): unknown;
}

interface Definition {
  readonly procedures: object;
  /** The routers that load on their first call, by path. */
  readonly lazy?: object;
  readonly _config?: { readonly pathSeparator?: string };
}

interface TrpcError {
  readonly code: string;
  readonly cause?: unknown;
}

/** The codes that tRPC sends as a status of 500 or more. */
const SERVER_ERRORS = [
  'INTERNAL_SERVER_ERROR',
  'NOT_IMPLEMENTED',
  'BAD_GATEWAY',
  'SERVICE_UNAVAILABLE',
  'GATEWAY_TIMEOUT',
];

const watchOptions = before((_, args, kit) => {
  args[0] = watch(args[0], kit);
});

export const trpc: Library = {
  name: 'trpc',
  packages: [
    covers('@trpc/server', '^10', patchFor('resolveHTTPResponse')),
    covers('@trpc/server', '^11', patchFor('resolveResponse')),
  ],
};

function patchFor(name: string): Patch {
  return {
    // The file is named for the function, and in most releases has a hash after that.
    file: new RegExp(`^dist/(.*/)?${name}(-[\\w-]+)?\\.[cm]?js$`),
    esm: { bindings: [name] },
    apply: (exports, kit) => replaceExport(kit, exports, name, watchOptions),
  };
}

function watch(options: Options, kit: Kit): Options {
  const context = kit.context.active();
  const paths = proceduresOf(options);
  if (paths.length > 0) setOperation(kit, batchName(paths), context);
  const fail = kit.guard((error: TrpcError) => noteFailure(error, kit, context));
  return {
    ...options,
    onError(failure) {
      fail(failure.error);
      return options.onError?.(failure);
    },
  };
}

/** Only those that the router has, so that made-up paths do not use up the process's names. */
function proceduresOf({ path, router }: Options): string[] {
  const { procedures, lazy = {}, _config } = router._def;
  // tRPC refuses a path that cannot be decoded.
  return (attempt(() => decodeURIComponent(path)) ?? '')
    .replaceAll(_config?.pathSeparator ?? '.', '.')
    .split(',')
    .filter(
      (each) =>
        Object.hasOwn(procedures, each) ||
        Object.keys(lazy).some((prefix) => each.startsWith(`${prefix}.`)),
    );
}

function noteFailure(error: TrpcError, kit: Kit, context: Context): void {
  if (!SERVER_ERRORS.includes(error.code)) return;
  // tRPC wraps whatever else a procedure throws.
  recordFailure(kit, error.cause ?? error, context);
  // A batch that partly fails has the status 207, and a streamed one 200.
  const root = metadataOf(context)?.span ?? trace.getSpan(context);
  if (root?.isRecording()) root.setStatus({ code: SpanStatusCode.ERROR });
}
