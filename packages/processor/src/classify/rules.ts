// What an outgoing span is a call to. The first rule that matches wins.
import { SpanKind } from '@opentelemetry/api';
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
  const operation = semconv.genAiOperation(attributes);
  return operation || semconv.genAiProvider(attributes) ? label('gen_ai', operation) : undefined;
}

function messaging({ attributes, kind }: ReadableSpan): Label | undefined {
  if (semconv.messagingSign(attributes) === undefined) return undefined;
  // amqplib and the AWS SDK name no operation.
  const implied = kind === SpanKind.PRODUCER ? 'send' : semconv.rpcMethod(attributes);
  return label('messaging', semconv.messagingOperation(attributes) ?? implied);
}

function rpc({ attributes }: ReadableSpan, services: Services): Label | undefined {
  const method = semconv.rpcMethod(attributes);
  if (!method && !semconv.rpcSystem(attributes)) return undefined;
  // The stable conventions put the service in the method: `shop.Users/GetUser`.
  const bareMethod = method?.slice(method.lastIndexOf('/') + 1);
  const peer = peerNameOf(attributes, services);
  if (peer) return label(peer, bareMethod);
  const service = semconv.rpcService(attributes);
  return label('rpc', service && bareMethod ? `${service}_${bareMethod}` : (method ?? service));
}

function http({ attributes }: ReadableSpan, services: Services): Label | undefined {
  const method = semconv.httpMethod(attributes);
  if (!method && !semconv.urlFull(attributes)) return undefined;
  const peer = peerNameOf(attributes, services);
  if (peer) return label(peer, semconv.urlTemplate(attributes) ?? method);
  return label('http', hostOf(attributes));
}
