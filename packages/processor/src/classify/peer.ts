import { splitAuthority } from '../../../common/authority.js';
import { splitUrl } from '../base/url.js';
import type { Attributes } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';

/** Lower-case `host` or `host:port`, to the name that the user gave it. */
export type Services = ReadonlyMap<string, string>;

export function hostOf(attributes: Attributes): string | undefined {
  const address = semconv.serverAddress(attributes);
  if (address && !address.includes(':')) return address.toLowerCase();
  const authority = address ?? urlOf(attributes).authority;
  return authority && splitAuthority(authority).host.toLowerCase();
}

export function peerNameOf(attributes: Attributes, services: Services): string | undefined {
  const host = services.size > 0 && hostOf(attributes);
  const listed = host && (services.get(`${host}:${portOf(attributes)}`) ?? services.get(host));
  return listed || semconv.peerService(attributes);
}

export function toServices(option: Record<string, string>): Services {
  return new Map(
    Object.entries(option).map(([address, name]) => {
      const { host, port } = splitAuthority(address.toLowerCase());
      return [port === undefined ? host : `${host}:${port}`, name];
    }),
  );
}

function portOf(attributes: Attributes): string | number {
  const given = semconv.serverPort(attributes);
  if (given) return given;
  const { scheme, authority = '' } = urlOf(attributes);
  return splitAuthority(authority).port ?? (scheme === 'https' ? 443 : 80);
}

function urlOf(attributes: Attributes): { scheme?: string; authority?: string } {
  const url = splitUrl(semconv.urlFull(attributes) ?? '');
  return url.authority ? url : { authority: semconv.httpHost(attributes) };
}
