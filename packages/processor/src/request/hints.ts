// What the spans inside a request say about it, where the root span may not.

import { type Context, createContextKey, SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { ATTR_EXCEPTION_TYPE, EVENT_EXCEPTION } from '@opentelemetry/semantic-conventions';
import { textOf } from '../../../common/text.js';
import { STREAMED } from '../base/names.js';
import type { Attributes, ReadableSpan } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';
import { nextRouteOf } from './nextjs.js';
import { operationOf } from './operation.js';

/** What a resolver throws to refuse a query: GraphQL's own error, and Apollo's kinds of it. */
const REFUSAL = /GraphQL|^(Apollo|Authentication|Forbidden|UserInput)Error$/;

/** Where the frameworks' instrumentations leave the route, for the root to get as it ends. */
export const RPC_METADATA: symbol = createContextKey('OpenTelemetry SDK Context Key RPC_METADATA');

/** Tells whether the response so far is a stream. */
type StreamTest = () => boolean;

let arriving: StreamTest | undefined;

/** For the request whose span is about to start. An HTTP hook sees it first, with no span to put this on. */
export function expectRequest(isStream: StreamTest | undefined): void {
  arriving = isStream;
}

export class Hints {
  /** Until the response closes. */
  isStream: StreamTest | undefined = arriving;
  /** From the first inner server span to end with one. */
  route: string | undefined = undefined;
  /** Next.js knows the route better than a server in front of it, which has a catch-all. */
  nextRoute: string | undefined = undefined;
  operation: string | undefined = undefined;
  /** From the last span to end with one. */
  exception: Attributes | undefined = undefined;
  /** A GraphQL resolver crashed, which a status of 200 hides. */
  crash: Attributes | undefined = undefined;
  #rpcMetadata: { readonly route?: unknown } | null | undefined;

  constructor() {
    arriving = undefined;
  }

  /** The route that the root will probably end with. The preload also keeps it on the root. */
  routeSoFar(root: ReadableSpan): string | undefined {
    return textOf((this.#rpcMetadata ?? Reflect.get(root, RPC_METADATA))?.route);
  }

  /** Takes the context of each span as it starts. The first is enough. */
  readContext(context: Context): void {
    if (this.#rpcMetadata === undefined) this.#rpcMetadata = context.getValue(RPC_METADATA) ?? null;
  }

  /** Takes each span as it ends, and those that are still open when the root does. */
  read(span: ReadableSpan): void {
    const exception = exceptionOf(span);
    this.exception = exception ?? this.exception;
    const { kind, attributes } = span;
    if (kind === SpanKind.CLIENT || kind === SpanKind.PRODUCER) return;
    this.route ??= routeOf(span);
    this.nextRoute = nextRouteOf(span) ?? this.nextRoute;
    this.operation ??= operationOf(attributes);
    if (exception && isCrashedResolver(span, exception)) this.crash ??= exception;
  }
}

/** Whether a request's response is meant to stay open. It can be asked before the request ends. */
export function isStreamed({ root, hints }: { root: ReadableSpan; hints: Hints }): boolean {
  if (root.attributes[STREAMED] === true) return true;
  return semconv.httpMethod(root.attributes) !== undefined && hints.isStream?.() === true;
}

export function exceptionOf({ events }: ReadableSpan): Attributes | undefined {
  return events.findLast((event) => event.name === EVENT_EXCEPTION)?.attributes;
}

export function routeOf({ kind, attributes }: ReadableSpan): string | undefined {
  const route = semconv.httpRoute(attributes);
  // With its tracing on, SvelteKit makes an internal span for each request.
  const isSvelteKit = attributes['sveltekit.is_sub_request'] === false && route !== 'unknown';
  return kind === SpanKind.SERVER || isSvelteKit ? route : undefined;
}

function isCrashedResolver({ attributes, status }: ReadableSpan, exception: Attributes): boolean {
  return (
    semconv.graphqlField(attributes) !== undefined &&
    status.code === SpanStatusCode.ERROR &&
    !REFUSAL.test(String(exception[ATTR_EXCEPTION_TYPE]))
  );
}
