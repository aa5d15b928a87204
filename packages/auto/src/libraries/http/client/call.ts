// The span of one outgoing call, and the trace headers that go with it.
import { type Context, type Span, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import type { Kit } from '../../../instrument/kit.js';
import { addException } from '../../../instrument/request.js';
import {
  defaultPortOf,
  methodAttributes,
  redactSignatures,
  spanNameOf,
  withoutBrackets,
} from '../attributes.js';
import { SUPPRESS_TRACING } from '../observe.js';
import type { Peer } from '../server/arrival.js';

export interface Destination {
  readonly method: string;
  readonly scheme: string;
  readonly host: string;
  readonly port: number | undefined;
  /** With its query. A call through a proxy has the whole URL here. */
  readonly path: string;
}

export type Header = [name: string, value: string];

// Node would throw at the app over anything else.
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e]+$/;

export class Call {
  readonly context: Context;
  #span: Span | undefined;

  /** Returns nothing where tracing is suppressed. */
  static start(
    kit: Kit,
    destination: Destination,
    parent: Context,
    startTime?: number,
  ): Call | undefined {
    return parent.getValue(SUPPRESS_TRACING)
      ? undefined
      : new Call(kit, destination, parent, startTime);
  }

  private constructor(
    private readonly kit: Kit,
    destination: Destination,
    private readonly parent: Context,
    startTime: number | undefined,
  ) {
    const { method, scheme, host, port = defaultPortOf(scheme) } = destination;
    const attributes = methodAttributes(method);
    attributes['server.address'] = withoutBrackets(host);
    attributes['server.port'] = port;
    attributes['url.full'] = urlOf(destination);
    const options = { kind: SpanKind.CLIENT, attributes, startTime };
    this.#span = kit.tracer.startSpan(spanNameOf(method), options, parent);
    this.context = trace.setSpan(parent, this.#span);
  }

  /** The trace headers to add to a request that has headers of these names already. */
  missingHeaders(names: readonly unknown[]): Header[] {
    // A call that no request made has nothing to pass on, and a mock may be recording its headers.
    if (!trace.getSpanContext(this.parent)) return [];
    const present = new Set(names.map((name) => String(name).toLowerCase()));
    // The two describe one trace, so ours must not go out with half of someone else's.
    if (present.has('traceparent')) present.add('tracestate');
    const headers: Record<string, string> = {};
    this.kit.inject(this.context, headers);
    return Object.entries(headers).filter(
      ([name, value]) =>
        !present.has(name.toLowerCase()) && HEADER_NAME.test(name) && HEADER_VALUE.test(value),
    );
  }

  /** Takes the length of the body, if that is known. Calls with a body may differ in nothing else. */
  sends(length: number | string | null | undefined): void {
    if (length != null) this.#span?.setAttribute('http.request.body.size', Number(length));
  }

  connected(peer: Peer | null | undefined, httpVersion: string): void {
    this.#span?.setAttributes({
      'network.peer.address': peer?.remoteAddress,
      'network.peer.port': peer?.remotePort,
      'network.protocol.version': httpVersion,
    });
  }

  answered(status: number): void {
    this.#span?.setAttribute('http.response.status_code', status);
    if (status < 400) return;
    this.#span
      ?.setAttribute('error.type', String(status))
      .setStatus({ code: SpanStatusCode.ERROR });
  }

  /** Only the first call counts. A call that the app cancels has not failed, unless for a timeout. */
  end(error?: unknown): void {
    const span = this.#span;
    if (!span) return;
    this.#span = undefined;
    const { name, code, cause } = Object(error) as NodeJS.ErrnoException;
    const isCancelled = name === 'AbortError' && Object(cause).name !== 'TimeoutError';
    if (error && !isCancelled) {
      span.setAttribute('error.type', typeof code === 'string' ? code : (name ?? '_OTHER'));
      addException(span, error);
    }
    span.end();
  }
}

function urlOf({ scheme, host, port, path }: Destination): string {
  const target = path.includes('?') ? redactSignatures(path) : path;
  if (/^https?:\/\//i.test(target)) return target.replace(/\/\/[^/?]*@/, '//REDACTED:REDACTED@');
  const address = host.includes(':') ? `[${withoutBrackets(host)}]` : host;
  const suffix = port === undefined || port === defaultPortOf(scheme) ? '' : `:${port}`;
  return `${scheme}://${address}${suffix}${target.startsWith('/') ? target : ''}`;
}

/** The names in any form that Node takes headers in: an object, a flat list or rendered lines. */
export function namesOf(headers: unknown): unknown[] {
  if (typeof headers === 'string') return headers.match(/^[^:\s]+(?=:)/gm) ?? [];
  if (!Array.isArray(headers)) return Object.keys(headers ?? {});
  return headers.filter((_, index) => index % 2 === 0);
}
