// One attempt to give a collector a batch. A stock exporter reads the standard variables, encodes and
// connects for us. We go round the rest of it, which retries only over HTTP and within its timeout,
// and does not say when to try again or that part of a batch was rejected.
import { attempt } from '../../../common/attempt.js';
import { load } from '../base/load.js';
import type { Collector } from '../settings/exporters.js';
import { grpcRetryMillis } from './grpc-retry.js';

export interface Result {
  readonly status: 'success' | 'retryable' | 'failure';
  readonly error?: unknown;
  readonly retryInMillis?: number | undefined;
}

export interface Link {
  readonly timeoutMillis: number;
  encode(items: object[]): Uint8Array;
  /** Never rejects. */
  send(body: Uint8Array): Promise<Result>;
}

interface Transport {
  readonly _transport?: Transport;
  send(body: Uint8Array, timeoutMillis: number): Promise<Result & { data?: Uint8Array }>;
}

/** Not public, but the exporters are in our bundle. */
interface Delegate {
  readonly _timeout: number;
  readonly _transport: Transport;
  readonly _serializer: {
    serializeRequest(items: object[]): Uint8Array;
    deserializeResponse(data: Uint8Array): { partialSuccess?: Record<string, unknown> };
  };
}

type Exporter = new (options: { url: string }) => { _delegate: Delegate };

const SUFFIXES = { 'http/protobuf': 'proto', 'http/json': 'http', grpc: 'grpc' };

export function createLink(kind: 'logs' | 'trace', { protocol, url }: Collector): Link {
  const { OTLPLogExporter, OTLPTraceExporter } = load<Record<string, Exporter>>(
    `@opentelemetry/exporter-${kind}-otlp-${SUFFIXES[protocol]}`,
  );
  const Exporter = (OTLPLogExporter ?? OTLPTraceExporter) as Exporter;
  const { _timeout, _transport, _serializer } = new Exporter({ url })._delegate;
  const transport = _transport._transport ?? _transport;

  function rejection(answer: Uint8Array): Result | undefined {
    // Some collectors answer a success with text of their own.
    const partial = attempt(() => _serializer.deserializeResponse(answer).partialSuccess);
    const { rejectedLogRecords, rejectedSpans, errorMessage } = partial ?? {};
    // With a count of 0, the message is only advice.
    const count = Number(rejectedLogRecords ?? rejectedSpans ?? 0);
    const reason = errorMessage ? `: ${JSON.stringify(errorMessage)}` : '';
    const error = `it rejected ${count} ${rejectedSpans ? 'spans' : 'records'}${reason}`;
    return count > 0 ? { status: 'failure', error } : undefined;
  }

  return {
    timeoutMillis: _timeout,
    encode: (items) => _serializer.serializeRequest(items),
    async send(body) {
      try {
        const result = await transport.send(body, _timeout);
        if (result.data) return rejection(result.data) ?? result;
        const retryInMillis = protocol === 'grpc' ? grpcRetryMillis(result.error) : undefined;
        return retryInMillis === undefined
          ? result
          : { ...result, status: 'retryable', retryInMillis };
      } catch (error) {
        return { status: 'failure', error };
      }
    },
  };
}
