// `URL` would throw on a bare path and normalise what the client sent, so this only splits.
const URL_PARTS = /^(?:([a-z][a-z\d+.-]*):\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?/i;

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
