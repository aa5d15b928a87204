import type { EventEmitter } from 'node:events';
import { SpanKind } from '@opentelemetry/api';
import { httpHooks } from '@request-end/processor';
import type { AnyFunction, Kit } from '../../instrument/kit.js';
import { lookAlike } from '../../instrument/look-alike.js';
import type { Wrapper } from '../../instrument/methods.js';
import { contextOfMessage } from '../../instrument/trace-headers.js';
import type { Work } from '../../instrument/work.js';
import { before } from '../../instrument/wrappers.js';
import { observe } from '../http/observe.js';
import { CANCELLED, codeOf, endRpc, type Metadata, OK, startRpc, UNKNOWN } from './span.js';

type Call = EventEmitter & { readonly metadata: Metadata };

const hooks = httpHooks();

/** `addService` registers each method. */
export const register: Wrapper = before((_, args, kit) => {
  const [path, handler] = args;
  if (typeof handler === 'function' && !kit.ignoresPath(path)) {
    args[1] = lookAlike(handler, traced(kit, path, handler));
  }
});

function traced(kit: Kit, path: string, handler: AnyFunction): AnyFunction {
  const start = kit.guard((call: Call) => {
    const headers = call.metadata.getMap() as Record<string, string>;
    const id = hooks.startIncomingSpanHook({ headers });
    const work = startRpc(kit, path, SpanKind.SERVER, contextOfMessage(kit, headers), id);
    observe(
      kit,
      call,
      work.context,
      kit.guard((event, value) => onEvent(work, event, value)),
    );
    return work;
  });

  return function (...args) {
    const work = start(args[0]);
    if (!work) return handler.apply(this, args);
    const respond = args[1];
    if (typeof respond === 'function') args[1] = endingAfter(respond, work);
    return work.call(handler, this, args, { onError: (error) => endRpc(work, UNKNOWN, error) });
  };
}

function endingAfter(respond: AnyFunction, work: Work): AnyFunction {
  return function (...results) {
    try {
      return respond.apply(this, results);
    } finally {
      work.kit.guard(endRpc)(work, results[0] ? codeOf(results[0]) : OK, results[0]);
    }
  };
}

function onEvent(work: Work, event: unknown, value: unknown): void {
  if (event === 'finish') endRpc(work, OK);
  else if (event === 'error') endRpc(work, codeOf(value), value);
  // This also comes after a reply, when the span has ended.
  else if (event === 'cancelled' && work.span.isRecording()) {
    // A response that was never finished makes the outcome `aborted`.
    hooks.applyCustomAttributesOnSpan(work.span, {}, { writableFinished: false });
    endRpc(work, CANCELLED);
  }
}
