// Reads where a call to `http.request` goes, from its arguments, as Node does.
import type { RequestOptions } from 'node:http';
import type { Destination } from './call.js';

/** Returns nothing for a URL that Node is about to reject. */
export function destinationOf(args: readonly unknown[], scheme: string): Destination | undefined {
  const [first, second] = args;
  if (typeof first === 'string' && !URL.canParse(first)) return undefined;
  const url = typeof first === 'string' ? new URL(first) : isUrl(first) ? first : undefined;
  const given = url ? second : first;
  const options: RequestOptions = {
    ...(url && {
      protocol: url.protocol,
      hostname: url.hostname,
      port: url.port,
      path: url.pathname + url.search,
    }),
    ...(typeof given === 'object' && given),
  };
  return {
    method: String(options.method || 'GET').toUpperCase(),
    scheme: options.protocol ? String(options.protocol).replace(':', '') : scheme,
    host: String(options.hostname || options.host || 'localhost'),
    port: Number(options.port || options.defaultPort) || undefined,
    path: String(options.path || '/'),
  };
}

/** The result of the old `url.parse` has a `path`, and counts as options. */
function isUrl(value: unknown): value is URL {
  const { href, protocol, auth, path } = Object(value);
  return Boolean(href && protocol) && auth === undefined && path === undefined;
}

export type Origin = Pick<Destination, 'scheme' | 'host' | 'port'>;

export function originOf(authority: unknown): Origin {
  const url = typeof authority === 'string' ? new URL(authority) : (authority as Partial<URL>);
  return {
    scheme: url.protocol?.replace(':', '') ?? 'https',
    host: url.hostname || url.host || 'localhost',
    port: Number(url.port) || undefined,
  };
}
