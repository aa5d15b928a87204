import { ATTR_HTTP_REQUEST_METHOD } from '@opentelemetry/semantic-conventions';
import type { Attributes } from '../otel/sdk.js';
import { HTTP_METHOD } from '../otel/semconv.js';
import { textOf } from './text.js';

/** A span's HTTP method, under the stable name or the old one. */
export function methodOf(attributes: Readonly<Attributes>): string | undefined {
  return textOf(attributes[ATTR_HTTP_REQUEST_METHOD] ?? attributes[HTTP_METHOD]);
}
