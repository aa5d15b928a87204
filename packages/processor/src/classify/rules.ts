// What an outgoing span is a call to. The first rule that matches wins.
import { SpanKind } from '@opentelemetry/api';
import { ATTR_URL_FULL } from '@opentelemetry/semantic-conventions';
import { methodOf } from '../base/http-method.js';
import { textOf } from '../base/text.js';
import type { ReadableSpan } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';
import { database } from './database.js';
import { type Label, label } from './label.js';
import { hostOf, peerNameOf, type Services } from './peer.js';

export function labelByRules(span: ReadableSpan, services: Services): Label {
  return (
    database(span) ??
    genAi(span) ??
    messaging(span) ??
    rpc(span, services) ??
    http(span, services) ??
    label('external', span.name)
  );
}

function genAi({ attributes }: ReadableSpan): Label | undefined {
  const operation = textOf(attributes[semconv.GEN_AI_OPERATION]);
  const provider = attributes[semconv.GEN_AI_PROVIDER] ?? attributes[semconv.GEN_AI_SYSTEM];
  return operation || provider ? label('gen_ai', operation) : undefined;
}

function messaging({ attributes, kind }: ReadableSpan): Label | undefined {
  const system =
    attributes[semconv.MESSAGING_SYSTEM_NAME] ??
    attributes[semconv.MESSAGING_SYSTEM] ??
    attributes[semconv.MESSAGING_DESTINATION_NAME] ??
    attributes[semconv.MESSAGING_DESTINATION];
  if (system === undefined) return undefined;
  const operation = textOf(
    attributes[semconv.MESSAGING_OPERATION_NAME] ??
      attributes[semconv.MESSAGING_OPERATION_TYPE] ??
      attributes[semconv.MESSAGING_OPERATION],
  );
  // amqplib and the AWS SDK name no operation.
  const implied = kind === SpanKind.PRODUCER ? 'send' : textOf(attributes[semconv.RPC_METHOD]);
  return label('messaging', operation ?? implied);
}

function rpc({ attributes }: ReadableSpan, services: Services): Label | undefined {
  const method = textOf(attributes[semconv.RPC_METHOD]);
  const system = attributes[semconv.RPC_SYSTEM_NAME] ?? attributes[semconv.RPC_SYSTEM];
  if (!method && !system) return undefined;
  // The stable conventions put the service in the method: `shop.Users/GetUser`.
  const bareMethod = method?.slice(method.lastIndexOf('/') + 1);
  const peer = peerNameOf(attributes, services);
  if (peer) return label(peer, bareMethod);
  const service = textOf(attributes[semconv.RPC_SERVICE]);
  return label('rpc', service && bareMethod ? `${service}_${bareMethod}` : (method ?? service));
}

function http({ attributes }: ReadableSpan, services: Services): Label | undefined {
  const method = methodOf(attributes);
  if (!method && !(attributes[ATTR_URL_FULL] ?? attributes[semconv.HTTP_URL])) return undefined;
  const peer = peerNameOf(attributes, services);
  if (peer) return label(peer, textOf(attributes[semconv.URL_TEMPLATE]) ?? method);
  return label('http', hostOf(attributes));
}
