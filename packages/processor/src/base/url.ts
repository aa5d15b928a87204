// `URL` would throw on a bare path and normalise what the client sent, so these only split.
const URL_PARTS = /^(?:([a-z][a-z\d+.-]*):\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?/i;
const HOST_AND_PORT = /^(\[[^\]]*\]|[^:]*):(\d+)$/;

export interface UrlParts {
  scheme?: string;
  authority?: string;
  path?: string;
  query?: string;
}

export function splitUrl(url: string): UrlParts {
  const [, scheme, authority, path, query] = URL_PARTS.exec(url) ?? [];
  return { scheme, authority, path: path || (scheme && '/'), query: query || undefined };
}

export function splitAuthority(authority: string): { host: string; port?: number } {
  const address = authority.slice(authority.lastIndexOf('@') + 1);
  const [, host = address, port] = HOST_AND_PORT.exec(address) ?? [];
  return { host: host.replace(/^\[|\]$/g, ''), port: port ? Number(port) : undefined };
}
