const HOST_AND_PORT = /^(?:\[([^\]]*)\]|([^:]*))(?::(\d{1,5}))?$/;

export interface Authority {
  readonly host: string;
  readonly port: number | undefined;
}

/** Splits `user@host:port`. Without a port, the scheme gives one. */
export function splitAuthority(authority: string, scheme?: string): Authority {
  const address = authority.slice(authority.lastIndexOf('@') + 1);
  const [, ipv6, host = ipv6 ?? address, port] = HOST_AND_PORT.exec(address) ?? [];
  return { host, port: port ? Number(port) : defaultPortOf(scheme) };
}

export function defaultPortOf(scheme: string | undefined): number | undefined {
  if (scheme === 'https') return 443;
  return scheme === 'http' ? 80 : undefined;
}
