import { type Attributes, SpanKind } from '@opentelemetry/api';
import type { Description } from './work.js';

/** A message that is sent, or one that is the start of a job. */
export function messaging(
  system: string,
  type: 'send' | 'process' | 'receive',
  destination: string | undefined,
  more?: Attributes,
): Description {
  const attributes = {
    'messaging.system': system,
    'messaging.operation.type': type,
    'messaging.destination.name': destination,
    ...more,
  };
  const kind = type === 'send' ? SpanKind.PRODUCER : SpanKind.CONSUMER;
  return { name: destination ? `${type} ${destination}` : type, kind, attributes };
}
