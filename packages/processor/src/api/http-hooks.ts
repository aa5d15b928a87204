import type { Span } from '@opentelemetry/api';
import { aFunction, anObjectOf, must } from '../../../common/check.js';
import { cut, textOf } from '../../../common/text.js';
import { Faults } from '../base/faults.js';
import { REQUEST_ID, STREAMED } from '../base/names.js';
import { expectRequest } from '../request/hints.js';
import { MAX_ID_LENGTH, type Member, members } from '../request/request.js';

/** The parts of Node's `IncomingMessage` and `ServerResponse` that the hooks read. */
interface IncomingRequest {
  readonly headers: Record<string, string | string[] | undefined>;
  readonly res?: ServerResponse | undefined;
  readonly socket?: { destroyed?: boolean; readableEnded?: boolean; errored?: unknown } | null;
}

interface ServerResponse {
  readonly headersSent?: boolean;
  readonly writableFinished?: boolean;
  readonly errored?: unknown;
  /** Private, but `getHeader` misses the headers that were given only to `writeHead`. */
  readonly _header?: string | null;
  getHeader?(name: string): unknown;
}

const STREAM = /^content-type: *(text\/event-stream|multipart\/x-mixed-replace)/im;

export interface HttpHooksOptions {
  /** Default `x-request-id`. */
  requestIdHeader?: string;
  /** Makes an id for a request that brought none. Default: the root span's id. */
  createRequestId?: (request: IncomingRequest) => string;
}

interface HttpHooks {
  startIncomingSpanHook(request: IncomingRequest): Record<string, string>;
  applyCustomAttributesOnSpan(span: Span, request: object, response: object): void;
}

const check = anObjectOf({
  requestIdHeader: must('a header name', (value) =>
    /^[\w!#$%&'*+.^`|~-]+$/.test(typeof value === 'string' ? value : ''),
  ),
  createRequestId: aFunction,
});

/**
 * Options for the HTTP instrumentation that add the request id, and tell an abort or a stream from a 200.
 *
 * @example
 * new HttpInstrumentation({ ...httpHooks() });
 */
export function httpHooks(options: HttpHooksOptions = {}): HttpHooks {
  check(options, '');
  const header = (options.requestIdHeader ?? 'x-request-id').toLowerCase();
  const createRequestId = new Faults().guard('createRequestId', options.createRequestId);

  return {
    startIncomingSpanHook(request): Record<string, string> {
      // `responseHook` would give the response, but to add it would displace an app's own.
      const response: ServerResponse | undefined =
        request.res ?? Object(request.socket)._httpMessage;
      expectRequest(response && (() => isStream(response)));
      const given = request.headers[header];
      const id =
        textOf(Array.isArray(given) ? given[0] : given) ?? textOf(createRequestId?.(request));
      return id ? { [REQUEST_ID]: cut(id, MAX_ID_LENGTH) } : {};
    },

    // Runs as the response closes, just before the span ends. Outgoing calls come here too.
    applyCustomAttributesOnSpan(
      span,
      { socket }: Partial<IncomingRequest>,
      response: ServerResponse,
    ) {
      const member = members.of(span.spanContext());
      if (!member || member.call) return;
      // A pooled connection can keep the request for ever, and must not keep its response too.
      for (let each: Member | undefined = member; each; each = each.twin)
        each.request.hints.isStream = undefined;
      if (isStream(response)) span.setAttribute(STREAMED, true);
      // Node calls a response finished even when its last write failed.
      if (response.writableFinished && !socket?.errored) return;
      const closedHere = socket?.destroyed && socket.readableEnded === false && !socket.errored;
      const byClient = !response.errored && !closedHere;
      member.request.notes.cutShort = { byClient, statusSent: response.headersSent === true };
    },
  };
}

function isStream(response: ServerResponse): boolean {
  return STREAM.test(response._header ?? `content-type:${response.getHeader?.('content-type')}`);
}
