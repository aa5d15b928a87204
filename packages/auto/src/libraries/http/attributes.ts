// What the spans of servers and clients say in the same way.
import type { Attributes } from '@opentelemetry/api';
import { textOf } from '../../settings/variables.js';

const METHODS = new Set(
  textOf('OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS')?.match(/[^\s,]+/g) ??
    'GET HEAD POST PUT DELETE CONNECT OPTIONS TRACE PATCH QUERY'.split(' '),
);

// The keys of signed URLs, which the semantic conventions say to redact.
const SIGNATURES =
  /(^|[?&])(sig|Signature|AWSAccessKeyId|X-Goog-Signature|X-Amz-(?:Signature|Credential|Security-Token))=[^&]*/g;

export function methodAttributes(method: string): Attributes {
  return METHODS.has(method)
    ? { 'http.request.method': method }
    : { 'http.request.method': '_OTHER', 'http.request.method_original': method };
}

export function spanNameOf(method: string | undefined): string {
  return method && METHODS.has(method) ? method : 'HTTP';
}

export function redactSignatures(query: string): string {
  return query.replace(SIGNATURES, '$1$2=REDACTED');
}
