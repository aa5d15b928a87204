// What a root span says of its HTTP request, under the old attribute names or the stable ones.
import { SpanKind } from '@opentelemetry/api';
import {
  ATTR_HTTP_RESPONSE_STATUS_CODE,
  ATTR_HTTP_ROUTE,
  ATTR_URL_FULL,
  ATTR_URL_PATH,
  ATTR_URL_QUERY,
} from '@opentelemetry/semantic-conventions';
import { methodOf } from '../base/http-method.js';
import { STREAMED } from '../base/names.js';
import { textOf } from '../base/text.js';
import { splitUrl, type UrlParts } from '../base/url.js';
import type { ReadableSpan } from '../otel/sdk.js';
import { HTTP_STATUS_CODE, HTTP_TARGET, HTTP_URL } from '../otel/semconv.js';

export interface HttpFacts {
  readonly isHttp: boolean;
  readonly method: string | undefined;
  readonly status: number | undefined;
  readonly path: string | undefined;
  readonly query: string | undefined;
  readonly streamed: boolean;
}

export function httpFactsOf({ attributes, kind }: ReadableSpan): HttpFacts {
  const method = methodOf(attributes);
  const code = attributes[ATTR_HTTP_RESPONSE_STATUS_CODE] ?? attributes[HTTP_STATUS_CODE];
  const status = Number(code) || undefined;
  const target = urlParts(attributes[ATTR_URL_PATH] ?? attributes[HTTP_TARGET]);
  const full = urlParts(attributes[ATTR_URL_FULL] ?? attributes[HTTP_URL]);
  const query = textOf(attributes[ATTR_URL_QUERY]) ?? target?.query ?? full?.query;
  const path = target?.path ?? full?.path;
  const looksHttp = status ?? path ?? attributes[ATTR_HTTP_ROUTE];
  return {
    isHttp: method !== undefined || (kind === SpanKind.SERVER && looksHttp !== undefined),
    method,
    status,
    path,
    query: query?.startsWith('?') ? textOf(query.slice(1)) : query,
    streamed: attributes[STREAMED] === true,
  };
}

export function isHttp(root: ReadableSpan): boolean {
  return httpFactsOf(root).isHttp;
}

function urlParts(value: unknown): UrlParts | undefined {
  return typeof value === 'string' ? splitUrl(value) : undefined;
}
