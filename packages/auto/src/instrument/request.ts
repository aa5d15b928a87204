// What a framework's file can say about the request that it is serving.
import { types } from 'node:util';
import {
  type Context,
  createContextKey,
  type Span,
  SpanStatusCode,
  trace,
} from '@opentelemetry/api';
import { createSlot } from '../../../common/slot.js';
import type { Kit } from './kit.js';

/** OpenTelemetry's `RPCMetadata`. An HTTP instrumentation reads its route as the response ends. */
export interface RpcMetadata {
  readonly type: 'http';
  readonly span: Span;
  route?: string | undefined;
}

/** The key that `@opentelemetry/core` uses, which is too slow to load for this alone. */
export const RPC_METADATA: symbol = createContextKey('OpenTelemetry SDK Context Key RPC_METADATA');

export function metadataOf(context: Context): RpcMetadata | undefined {
  return context.getValue(RPC_METADATA) as RpcMetadata | undefined;
}

export function setRoute(kit: Kit, route?: string, context: Context = kit.context.active()): void {
  const metadata = metadataOf(context);
  if (metadata) metadata.route = route;
}

/** For a response that is meant to stay open, though its content type does not say so. */
export function setStreamed(kit: Kit): void {
  metadataOf(kit.context.active())?.span.setAttribute('request.streamed', true);
}

/** Names what was asked for, where many things share a route. The last name set wins. */
export function setOperation(
  kit: Kit,
  name: string,
  context: Context = kit.context.active(),
): void {
  openRootOf(context)?.setAttribute('request.operation', name);
}

/** By request: whether one of its failures was recorded, and not only suggested. */
const failures = createSlot<boolean>();

export function hasFailure(context: Context): boolean {
  const metadata = metadataOf(context);
  return metadata !== undefined && failures.get(metadata) !== undefined;
}

/** As `recordFailure`, for an error that may only be the echo of one. A recorded failure is preferred. */
export function suggestFailure(kit: Kit, error: unknown): void {
  const metadata = metadataOf(kit.context.active());
  if (!metadata || failures.get(metadata)) return;
  recordFailure(kit, error);
  failures.set(metadata, false);
}

/** Adds a failed span to the request. If the request fails, its record gets the exception. */
export function recordFailure(
  kit: Kit,
  error: unknown,
  context: Context = kit.context.active(),
): void {
  if (!trace.getSpanContext(context)) return;
  const metadata = metadataOf(context);
  if (metadata) failures.set(metadata, true);
  const span = kit.tracer.startSpan('request handler', {}, context);
  addException(span, error);
  span.end();
}

/** Marks `span` as failed. Unlike `recordException`, it names an error by its class, not its `code`. */
export function addException(span: Span, error: unknown): void {
  const { name, message, stack } = Object(error) as Partial<Error>;
  const className =
    types.isNativeError(error) || error instanceof Error ? error.constructor?.name : undefined;
  const texts = {
    // pg's DatabaseError has the name 'error'.
    'exception.type': name === 'Error' || name === 'error' ? className || name : name,
    'exception.message': typeof error === 'object' ? message : String(error),
    'exception.stacktrace': stack,
  };
  const attributes = Object.entries(texts).filter(([, text]) => typeof text === 'string');
  span.addEvent('exception', Object.fromEntries(attributes));
  span.setStatus({ code: SpanStatusCode.ERROR });
}

/** The span of the request, or else of the job. A socket's context can outlive the request that opened it. */
export function openRootOf(context: Context): Span | undefined {
  return [metadataOf(context)?.span, trace.getSpan(context)].find((span) => span?.isRecording());
}
