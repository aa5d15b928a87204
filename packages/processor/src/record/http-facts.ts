// What a root span says of its HTTP request, under the old attribute names or the stable ones.

import { SpanKind } from '@opentelemetry/api';
import { textOf } from '../../../common/text.js';
import { STREAMED } from '../base/names.js';
import { splitUrl } from '../base/url.js';
import type { ReadableSpan } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';

export interface HttpFacts {
  readonly isHttp: boolean;
  readonly method: string | undefined;
  readonly status: number | undefined;
  readonly path: string | undefined;
  readonly query: string | undefined;
  readonly streamed: boolean;
}

export function httpFactsOf({ attributes, kind }: ReadableSpan): HttpFacts {
  const method = semconv.httpMethod(attributes);
  const status = Number(semconv.httpStatus(attributes)) || undefined;
  const target = splitUrl(semconv.urlPath(attributes) ?? '');
  const full = splitUrl(semconv.urlFull(attributes) ?? '');
  const query = semconv.urlQuery(attributes) ?? target.query ?? full.query;
  const path = target.path ?? full.path;
  const looksHttp = status ?? path ?? semconv.httpRoute(attributes);
  return {
    isHttp: method !== undefined || (kind === SpanKind.SERVER && looksHttp !== undefined),
    method,
    status,
    path,
    query: query?.startsWith('?') ? textOf(query.slice(1)) : query,
    streamed: attributes[STREAMED] === true,
  };
}
