// What an invocation's event and result say, in the conventions' terms.
import type { Attributes } from '@opentelemetry/api';

/** API Gateway's two payload formats; a load balancer uses the first, and a function URL the second. */
export interface LambdaEvent {
  readonly headers?: Record<string, string> | null;
  readonly multiValueHeaders?: Record<string, string[]> | null;
  readonly httpMethod?: string;
  readonly resource?: string;
  readonly path?: string;
  readonly queryStringParameters?: Record<string, string> | null;
  readonly multiValueQueryStringParameters?: Record<string, string[]> | null;
  readonly routeKey?: string;
  readonly rawPath?: string;
  readonly rawQueryString?: string;
  readonly requestContext?: {
    readonly elb?: object;
    readonly http?: { readonly method?: string; readonly sourceIp?: string };
    readonly identity?: { readonly sourceIp?: string };
  };
  readonly Records?: readonly { readonly eventSource?: string }[];
}

export function headersOf(event: LambdaEvent): Record<string, string> {
  const headers = Object.entries({ ...event.headers, ...event.multiValueHeaders });
  return Object.fromEntries(headers.map(([name, value]) => [name.toLowerCase(), String(value)]));
}

export function isHttp({ httpMethod, requestContext }: LambdaEvent): boolean {
  return typeof (httpMethod ?? requestContext?.http?.method) === 'string';
}

export function triggerOf(event: LambdaEvent, headers: Record<string, string>): Attributes {
  if (!isHttp(event)) {
    return event.Records?.[0]?.eventSource === 'aws:sqs' ? { 'faas.trigger': 'pubsub' } : {};
  }
  const { http, identity } = event.requestContext ?? {};
  const path = event.rawPath ?? event.path;
  const query = event.rawQueryString ?? queryOf(event);
  const { host, 'x-forwarded-proto': scheme } = headers;
  return {
    'faas.trigger': 'http',
    'http.request.method': event.httpMethod ?? http?.method,
    // The second format has `POST /orders/{id}`, or `$default`.
    'http.route': event.resource ?? event.routeKey?.split(' ')[1],
    'url.scheme': scheme,
    'url.path': path,
    'url.query': query || undefined,
    'url.full': host && scheme && path && `${scheme}://${host}${path}${query && `?${query}`}`,
    'client.address': (http ?? identity)?.sourceIp ?? headers['x-forwarded-for']?.split(',')[0],
    'user_agent.original': headers['user-agent'],
    'request.id': headers['x-request-id'],
  };
}

function queryOf(event: LambdaEvent): string {
  const parameters = event.multiValueQueryStringParameters ?? event.queryStringParameters ?? {};
  const pairs = Object.entries(parameters).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  // API Gateway decodes them, and a load balancer does not.
  if (event.requestContext?.elb) return pairs.map((pair) => pair.join('=')).join('&');
  return new URLSearchParams(pairs).toString();
}

/** A result that names no status is a 200 in the second format, and malformed in the first. */
export function statusOf(event: LambdaEvent, result: unknown): number | undefined {
  const given = Number((result as { statusCode?: unknown } | undefined)?.statusCode);
  if (given || !event.httpMethod) return given || 200;
  // With no context, the event is from a mapping template, which also chooses the status.
  return event.requestContext ? 502 : undefined;
}
