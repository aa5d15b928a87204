// One span for each invocation. Lambda freezes the process once it has the result, so the record is
// flushed before the result is handed over.

import { type Context, SpanKind } from '@opentelemetry/api';
import { isThenable } from '../../../../common/objects.js';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import { RPC_METADATA, type RpcMetadata } from '../../instrument/request.js';
import { Work } from '../../instrument/work.js';
import { headersOf, isHttp, type LambdaEvent, statusOf, triggerOf } from './event.js';

const STREAMING = Symbol.for('aws.lambda.runtime.handler.streaming');
/** What a flush leaves of the function's time, so that it never causes a timeout. */
const SPARE_MILLIS = 300;
/** How the runtime fails an async handler that has not settled when nothing is left to run. */
const NEVER_SETTLED = {
  name: 'Runtime.NodeJsExit',
  message: "the handler's promise never settled",
};

interface LambdaContext {
  readonly functionName?: string;
  readonly awsRequestId?: string;
  readonly invokedFunctionArn?: string;
  getRemainingTimeInMillis?(): number;
}

type Outcome = { readonly error: unknown } | { readonly result: unknown };

interface Invocation {
  readonly context: Context;
  /** Never rejects. Only the first call counts. */
  finish(outcome: Outcome): Promise<void>;
}

export function traceInvocations(handler: AnyFunction, kit: Kit): AnyFunction {
  const streams = STREAMING in handler;
  const isAsync = handler.constructor?.name === 'AsyncFunction';
  let isCold = process.env.AWS_LAMBDA_INITIALIZATION_TYPE !== 'provisioned-concurrency';
  const start = kit.guard((event?: LambdaEvent, lambda?: LambdaContext) => {
    const invocation = startInvocation(kit, event ?? {}, lambda ?? {}, {
      isCold,
      isAsync,
      streams,
    });
    isCold = false;
    return invocation;
  });

  return function (...args) {
    const [event, second, third] = args;
    const invocation = start(event, streams ? third : second);
    if (!invocation) return handler.apply(this, args);
    const { context, finish } = invocation;
    const hasCallback = !streams && typeof third === 'function';
    if (hasCallback) {
      args[2] = finishFirst(third, finish, fromCallback);
      kit.guard(watchOldCallbacks)(second, finish, kit);
    }

    let returned: unknown;
    try {
      returned = kit.context.with(context, handler, this, ...args);
    } catch (error) {
      void finish({ error });
      throw error;
    }
    if (isThenable(returned)) {
      return returned.then(
        (result) => finish({ result }).then(() => result),
        (error) => finish({ error }).then(() => Promise.reject(error)),
      );
    }
    if (!hasCallback) void finish({ result: returned });
    return returned;
  };
}

function startInvocation(
  kit: Kit,
  event: LambdaEvent,
  lambda: LambdaContext,
  { isCold, isAsync, streams }: { isCold: boolean; isAsync: boolean; streams: boolean },
): Invocation {
  const { functionName: name = 'lambda', awsRequestId, invokedFunctionArn } = lambda;
  const headers = headersOf(event);
  const attributes = {
    ...triggerOf(event, headers),
    'faas.invocation_id': awsRequestId,
    'faas.coldstart': isCold,
    'cloud.resource_id': invokedFunctionArn,
    'cloud.account.id': invokedFunctionArn?.split(':')[4],
  };
  const work = new Work(
    kit,
    () => ({ name, kind: SpanKind.SERVER, attributes }),
    kit.extract(headers),
  );
  // A framework behind a catch-all resource knows the route better.
  const metadata: RpcMetadata = { type: 'http', span: work.span };

  const endAndFlush = kit.guard((outcome: Outcome) => {
    if ('error' in outcome) work.noteFailure(outcome.error);
    else if (isHttp(event) && !streams) {
      const status = statusOf(event, outcome.result);
      work.set({ 'http.response.status_code': status });
      if (status && status >= 500) work.set({ 'error.type': String(status) });
    }
    if (isHttp(event)) work.set({ 'http.route': metadata.route });
    work.end();
    const left = lambda.getRemainingTimeInMillis?.() ?? Number.POSITIVE_INFINITY;
    return kit.flush(Math.max(left - SPARE_MILLIS, 0));
  });
  let finished: Promise<void> | undefined;
  // A handler that never calls back is done when nothing is left to run.
  const onIdle = (): void => void finish(isAsync ? { error: NEVER_SETTLED } : { result: null });
  function finish(outcome: Outcome): Promise<void> {
    process.off('beforeExit', onIdle);
    finished ??= Promise.resolve(endAndFlush(outcome)).catch(() => {});
    return finished;
  }
  process.prependOnceListener('beforeExit', onIdle);
  return { context: work.context.setValue(RPC_METADATA, metadata), finish };
}

const fromCallback = (error?: unknown, result?: unknown): Outcome =>
  error === undefined || error === null ? { result } : { error };

function finishFirst(
  callback: AnyFunction,
  finish: Invocation['finish'],
  outcomeOf: (...args: unknown[]) => Outcome,
): AnyFunction {
  return function (...args) {
    void finish(outcomeOf(...args)).then(() => callback.apply(this, args));
  };
}

function watchOldCallbacks(lambda: object, finish: Invocation['finish'], kit: Kit): void {
  const outcomes = {
    done: fromCallback,
    succeed: (result?: unknown): Outcome => ({ result }),
    fail: (error?: unknown): Outcome => ({ error }),
  };
  for (const [name, outcomeOf] of Object.entries(outcomes)) {
    if (name in lambda)
      kit.wrap(lambda, name, (original) => finishFirst(original, finish, outcomeOf));
  }
}
