// Who is at the other end of an HTTP or RPC call.
import {
  ATTR_SERVER_ADDRESS,
  ATTR_SERVER_PORT,
  ATTR_URL_FULL,
} from '@opentelemetry/semantic-conventions';
import { splitAuthority } from '../../../common/authority.js';
import { textOf } from '../base/text.js';
import { splitUrl } from '../base/url.js';
import type { Attributes } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';

/** Lower-case `host` or `host:port`, to the name that the user gave it. */
export type Services = ReadonlyMap<string, string>;

export function hostOf(attributes: Attributes): string | undefined {
  const address = textOf(attributes[ATTR_SERVER_ADDRESS] ?? attributes[semconv.NET_PEER_NAME]);
  if (address && !address.includes(':')) return address.toLowerCase();
  const authority = address ?? urlOf(attributes).authority;
  return authority && splitAuthority(authority).host.toLowerCase();
}

export function peerNameOf(attributes: Attributes, services: Services): string | undefined {
  const host = services.size > 0 && hostOf(attributes);
  const listed = host && (services.get(`${host}:${portOf(attributes)}`) ?? services.get(host));
  const given =
    attributes[semconv.SERVER_SERVICE_NAME] ??
    attributes[semconv.SERVICE_PEER_NAME] ??
    attributes[semconv.PEER_SERVICE];
  return listed || textOf(given);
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
  const given = textOf(attributes[ATTR_SERVER_PORT] ?? attributes[semconv.NET_PEER_PORT]);
  if (given) return given;
  const { scheme, authority = '' } = urlOf(attributes);
  return splitAuthority(authority).port ?? (scheme === 'https' ? 443 : 80);
}

function urlOf(attributes: Attributes): { scheme?: string; authority?: string } {
  const url = splitUrl(textOf(attributes[ATTR_URL_FULL] ?? attributes[semconv.HTTP_URL]) ?? '');
  return url.authority ? url : { authority: textOf(attributes[semconv.HTTP_HOST]) };
}
