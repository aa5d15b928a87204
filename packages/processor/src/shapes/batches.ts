// Which calls of one shape could have been one call.
import {
  ATTR_DB_NAMESPACE,
  ATTR_DB_OPERATION_BATCH_SIZE,
  ATTR_DB_OPERATION_NAME,
  ATTR_SERVER_ADDRESS,
  ATTR_SERVER_PORT,
} from '@opentelemetry/semantic-conventions';
import { methodOf } from '../base/http-method.js';
import { textOf } from '../base/text.js';
import type { UrlParts } from '../base/url.js';
import { BATCH_PREFIX } from '../classify/database.js';
import type { Attributes, ReadableSpan } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';

const WITH_BODY = /^(?:POST|PUT|PATCH|QUERY)$/;
/** These differ from call to call, and name no item. ClickHouse's client adds the first. */
const PER_CALL = /^(?:(?:query|request|trace)[-_]?id|_|t|ts|timestamp|nonce|sig|signature)=/i;
const OFFICIAL_REDIS = /^@opentelemetry\/instrumentation-(?:io)?redis/;

/** Its span says that it shares a round trip, or carries several operations. */
export function isBatched(attributes: Attributes): boolean {
  const size = attributes[ATTR_DB_OPERATION_BATCH_SIZE] ?? attributes[semconv.MESSAGING_BATCH_SIZE];
  const operation = textOf(attributes[ATTR_DB_OPERATION_NAME]);
  return Number(size) > 1 || (operation !== undefined && BATCH_PREFIX.test(operation));
}

/** Under the old conventions nothing marks a pipeline, but its commands overlap. */
export function hidesPipelines({ attributes, instrumentationScope }: ReadableSpan): boolean {
  return !attributes[ATTR_DB_OPERATION_NAME] && OFFICIAL_REDIS.test(instrumentationScope.name);
}

/** The server and the database that it goes to. */
export function targetOf(attributes: Attributes): string {
  const host = attributes[ATTR_SERVER_ADDRESS] ?? attributes[semconv.NET_PEER_NAME];
  const port = attributes[ATTR_SERVER_PORT] ?? attributes[semconv.NET_PEER_PORT];
  return `${host}:${port}/${attributes[ATTR_DB_NAMESPACE] ?? attributes[semconv.DB_NAME]}`;
}

/** The parts of a URL that can say which item a call is about. `?operation=cart` does not. */
export function itemIn({ path = '', query = '' }: UrlParts): string {
  const ids = query.split('&').filter((pair) => /=.*\d/.test(pair) && !PER_CALL.test(pair));
  return [path, ...ids].join('&');
}

/** What it asks for may be in its body, which we cannot see. */
export function hasBody(attributes: Attributes): boolean {
  const size = attributes[semconv.HTTP_REQUEST_BODY_SIZE];
  return size === undefined ? WITH_BODY.test(methodOf(attributes) ?? '') : Number(size) > 0;
}
