// The span of one outgoing call, and the trace headers that go with it.
import { type Context, SpanStatusCode, trace } from '@opentelemetry/api';
import { defaultPortOf, splitAuthority } from '../../../../../common/authority.js';
import type { Kit } from '../../../instrument/kit.js';
import { type Header, missingHeaders } from '../../../instrument/trace-headers.js';
import { type Description, Work } from '../../../instrument/work.js';
import { methodAttributes, redactSignatures, spanNameOf } from '../attributes.js';
import type { Peer } from '../server/arrival.js';

export interface Destination {
  readonly method: string;
  readonly scheme: string;
  readonly host: string;
  readonly port: number | undefined;
  /** With its query. A call through a proxy has the whole URL here. */
  readonly path: string;
  readonly startTime?: number | undefined;
}

export class Call extends Work {
  constructor(kit: Kit, find: () => Destination | undefined, caller?: Context) {
    super(kit, () => describe(find()), caller);
  }

  /** The trace headers to add to `headers`: an object, a flat list or rendered lines. */
  missingFrom(headers: object | string): Header[] {
    // A call that no request made has nothing to pass on, and a mock may be recording its headers.
    if (!this.isOpen || !trace.getSpanContext(this.caller)) return [];
    return missingHeaders(this, (name) => headerOf(headers, name) !== undefined);
  }

  /** Takes the length of the body, if that is known. Calls with a body may differ in nothing else. */
  sends(length: number | string | null | undefined): void {
    if (length != null) this.set({ 'http.request.body.size': Number(length) });
  }

  connected(peer: Peer | null | undefined, httpVersion: string): void {
    this.set({
      'network.peer.address': peer?.remoteAddress,
      'network.peer.port': peer?.remotePort,
      'network.protocol.version': httpVersion,
    });
  }

  answered(status: number): void {
    this.set({ 'http.response.status_code': status });
    if (status < 400 || !this.isOpen) return;
    this.span.setAttribute('error.type', String(status)).setStatus({ code: SpanStatusCode.ERROR });
  }
}

/** `name` is in lower case. */
export function headerOf(headers: object | string, name: string): string | undefined {
  if (typeof headers === 'string') return RegExp(`^${name}: *(.*)`, 'im').exec(headers)?.[1];
  const flat = Array.isArray(headers) ? headers : Object.entries(headers).flat();
  const index = flat.findIndex((item, at) => at % 2 === 0 && String(item).toLowerCase() === name);
  return index < 0 || flat[index + 1] === undefined ? undefined : String(flat[index + 1]);
}

function describe(destination: Destination | undefined): Description | undefined {
  if (!destination) return undefined;
  const { method, scheme, port = defaultPortOf(scheme), path, startTime } = destination;
  const { host } = splitAuthority(destination.host);
  const attributes = methodAttributes(method);
  attributes['server.address'] = host;
  attributes['server.port'] = port;
  attributes['url.full'] = urlOf({ method, scheme, host, port, path });
  return { name: spanNameOf(method), attributes, startTime };
}

function urlOf({ scheme, host, port, path }: Destination): string {
  const target = redactSignatures(path);
  if (/^https?:\/\//i.test(target)) return target.replace(/\/\/[^/?]*@/, '//REDACTED:REDACTED@');
  const address = host.includes(':') ? `[${host}]` : host;
  const suffix = port === defaultPortOf(scheme) ? '' : `:${port}`;
  return `${scheme}://${address}${suffix}${target.startsWith('/') ? target : ''}`;
}
