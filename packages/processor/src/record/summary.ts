import { SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { isGrpcClientError } from '../../../common/grpc.js';
import type { ReadableSpan } from '../otel/sdk.js';
import type { Result } from '../request/account.js';
import type { Request } from '../request/request.js';
import { type HttpFacts, httpFactsOf } from './http-facts.js';

export type Outcome = 'success' | 'error' | 'aborted';

/** Which request a record is about. */
export interface Subject {
  readonly request: Request;
  readonly http: HttpFacts;
  readonly route: string | undefined;
}

/** How a request went: enough to sample it without building its record. */
export interface Summary extends Subject, Result {
  readonly status: number | undefined;
  readonly outcome: Outcome;
}

export function summarise(request: Request, { time, causes }: Result): Summary {
  const http = httpFactsOf(request.root);
  const { cutShort } = request.notes;
  const status = cutShort && !cutShort.statusSent ? undefined : http.status;
  const failed =
    cutShort ||
    request.hints.crash ||
    (status ?? 0) >= 500 ||
    (request.root.status.code === SpanStatusCode.ERROR && !isRefusedRpc(request.root));
  const outcome = cutShort?.byClient ? 'aborted' : failed ? 'error' : 'success';
  return { request, time, causes, http, route: request.route, status, outcome };
}

/** gRPC's counterpart of a 4xx, which its official instrumentation marks as an error. */
export function isRefusedRpc({ kind, attributes }: ReadableSpan): boolean {
  const isGrpc = attributes['rpc.system.name'] === 'grpc';
  const status =
    attributes['rpc.grpc.status_code'] ??
    (isGrpc ? attributes['rpc.response.status_code'] : undefined);
  return kind === SpanKind.SERVER && status !== undefined && isGrpcClientError(status);
}
