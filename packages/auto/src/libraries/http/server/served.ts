// The span of one request that a server has taken, whatever the protocol.
import {
  type Attributes,
  type Context,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
} from '@opentelemetry/api';
import { httpHooks } from '@request-end/processor';
import { createSlot, type Slot } from '../../../../../common/slot.js';
import type { Kit } from '../../../instrument/kit.js';
import { RPC_METADATA, type RpcMetadata } from '../../../instrument/request.js';
import { Work } from '../../../instrument/work.js';
import { spanNameOf } from '../attributes.js';
import { SUPPRESS_TRACING } from '../observe.js';
import { type Arrival, attributesOf, targetOf } from './arrival.js';

/** Who ended a request before its response was whole. */
export type Quitter = 'client' | 'server';

/** A response, as far as it has been written. */
export interface Reply {
  /** The status that has gone out. */
  readonly status: number | undefined;
  /** Its header lines, under the name that a `ServerResponse` has for them. */
  readonly _header: string | null | undefined;
}

const hooks = httpHooks();
const IGNORED = ROOT_CONTEXT.setValue(SUPPRESS_TRACING, true);

/** By `IncomingMessage`, `Http2ServerRequest` and HTTP/2 stream. */
export const servedOf: Slot<Served> = createSlot();

export class Served {
  readonly context: Context = IGNORED;
  /** Unset for an ignored path. */
  readonly work: Work | undefined;
  readonly #metadata: RpcMetadata | undefined;
  #reply: Reply | undefined;
  readonly #name: string;

  constructor(kit: Kit, arrival: Arrival, reply?: Reply) {
    this.#name = spanNameOf(arrival.method);
    const target = targetOf(arrival);
    if (target.path && kit.ignoresPath(target.path)) return;

    this.#reply = reply;
    const attributes = attributesOf(arrival, target);
    Object.assign(
      attributes,
      hooks.startIncomingSpanHook({ headers: arrival.headers, res: reply }),
    );
    const description = { name: this.#name, kind: SpanKind.SERVER, attributes };
    this.work = new Work(kit, () => description, kit.extract(arrival.headers));
    const { span } = this.work;
    this.#metadata = { type: 'http', span, route: undefined };
    // The processor names a request that blocks the event loop by its route, before the request ends.
    (span as unknown as Record<symbol, RpcMetadata>)[RPC_METADATA] = this.#metadata;
    this.context = this.work.context.setValue(RPC_METADATA, this.#metadata);
  }

  /** `status` is the one that the client got, if it got one. Only the first call counts. */
  end(status: number | undefined, quitter?: Quitter): void {
    if (!this.#metadata || !this.work?.isOpen) return;
    const { span, route } = this.#metadata;
    if (status) setVital(span, 'http.response.status_code', status);
    if (status && status >= 500) {
      if (!attributesOn(span)?.['error.type']) span.setAttribute('error.type', String(status));
      span.setStatus({ code: SpanStatusCode.ERROR });
    }
    if (route) {
      setVital(span, 'http.route', route);
      span.updateName(`${this.#name} ${route}`);
    }
    // This hook is how the processor learns that a response was a stream, or was cut short and by whom.
    hooks.applyCustomAttributesOnSpan(
      span,
      {},
      {
        _header: this.#reply?._header,
        headersSent: status !== undefined,
        writableFinished: !quitter,
        errored: quitter === 'server',
      },
    );
    this.#reply = undefined;
    this.work.end();
  }

  fail(error: unknown): void {
    this.work?.noteFailure(error);
    this.end(this.#reply?.status);
  }
}

/** The SDK drops a new attribute once the app has filled the span, and these must not be lost. */
function setVital(span: Span, key: string, value: string | number): void {
  span.setAttribute(key, value);
  const attributes = attributesOn(span);
  if (attributes && span.isRecording()) attributes[key] ??= value;
}

function attributesOn(span: Span): Attributes | undefined {
  return (span as { attributes?: Attributes }).attributes;
}
