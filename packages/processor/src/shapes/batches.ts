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
  const isMany = Number(semconv.batchSize(attributes)) > 1;
  return isMany || BATCH_PREFIX.test(semconv.dbOperationName(attributes) ?? '');
}

/** Under the old conventions nothing marks a pipeline, but its commands overlap. */
export function hidesPipelines({ attributes, instrumentationScope }: ReadableSpan): boolean {
  return !semconv.dbOperationName(attributes) && OFFICIAL_REDIS.test(instrumentationScope.name);
}

/** The server and the database that it goes to. */
export function targetOf(attributes: Attributes): string {
  const server = `${semconv.serverAddress(attributes)}:${semconv.serverPort(attributes)}`;
  return `${server}/${semconv.dbName(attributes)}`;
}

/** The parts of a URL that can say which item a call is about. `?operation=cart` does not. */
export function itemIn({ path = '', query = '' }: UrlParts): string {
  const ids = query.split('&').filter((pair) => /=.*\d/.test(pair) && !PER_CALL.test(pair));
  return [path, ...ids].join('&');
}

/** What it asks for may be in its body, which we cannot see. */
export function hasBody(attributes: Attributes): boolean {
  const size = semconv.httpBodySize(attributes);
  return size === undefined
    ? WITH_BODY.test(semconv.httpMethod(attributes) ?? '')
    : Number(size) > 0;
}
