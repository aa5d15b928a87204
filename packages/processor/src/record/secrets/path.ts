// Secrets in a path, which only its route can name: `/reset/:token`.
import { remember } from '../../../../common/remember.js';
import { REDACTED } from './finding.js';
import { decode, type SecretNames } from './names.js';

/** `:token`, `*token`, `{token}`, `[token]`, `[...token]`, `<token>`, `$token` */
const PARAMETER = /(?:[:*]"?|[{[<$](?:\.\.\.)?)([\p{L}_][\p{L}\p{N}_-]*)/gu;
const NOT_LITERAL = /[:*{[<$(]/;
/** Optional parts and wildcards, with which a segment's place in the path is not known. */
const VARIABLE_LENGTH = /[*?+]|\{\W|\.\.\./;
/** `/countries/:code` is no secret, and `/invite/:code` is one. */
const EVERYDAY_NAME = /^(?:code|key)$/i;
const GRANTS_ACCESS =
  /activat|auth|confirm|download|invit|join|log-?in|magic|otp|password|recover|redeem|reset|share|sign-?in|unsubscribe|verif|webhook/i;

/** A shorter value could be any word or number, so it is replaced only as part of the path. */
const MIN_VALUE_LENGTH = 6;
const MAX_VALUES = 8;

export interface PathSecrets {
  readonly path: string;
  readonly safePath: string;
  /** As sent, decoded and encoded again, since a message or a referrer may quote any of these. */
  readonly values: readonly string[];
}

interface Segment {
  /** In lower case. A parameter has none. */
  readonly literal: string | undefined;
  readonly isSecret: boolean;
}

export function pathSecretFinder(
  names: SecretNames,
): (route: string, path: string) => PathSecrets | undefined {
  const secretSegmentsOf = remember((route): Segment[] | null => {
    const grantsAccess = GRANTS_ACCESS.test(route);
    const isSecret = (name = ''): boolean =>
      EVERYDAY_NAME.test(name) && !grantsAccess ? names.isField(name) : names.isParameter(name);
    const segments = route
      .replaceAll('{/', '/{')
      .split('/')
      .map((text) => ({
        literal: NOT_LITERAL.test(text) ? undefined : text.toLowerCase(),
        isSecret: [...text.matchAll(PARAMETER)].some(([, name]) => isSecret(name)),
      }));
    return segments.some((segment) => segment.isSecret) ? segments : null;
  });

  return (route, path) => {
    const segments = secretSegmentsOf(route);
    if (!segments) return undefined;
    const parts = path.split('/');
    const lowerParts = parts.map((part) => part.toLowerCase());
    const isSecretAt =
      !VARIABLE_LENGTH.test(route) && linesUp(segments, lowerParts)
        ? segments.map((segment) => segment.isSecret)
        : possibleSecrets(segments, lowerParts);
    const values = parts
      .filter((part, i) => isSecretAt[i] && part.length >= MIN_VALUE_LENGTH)
      .slice(0, MAX_VALUES)
      .flatMap((part) => [part, decode(part), part.replaceAll('%', '%25')])
      .filter((value) => value.length >= MIN_VALUE_LENGTH);
    const safePath = parts.map((part, i) => (part && isSecretAt[i] ? REDACTED : part)).join('/');
    return { path, safePath, values: [...new Set(values)] };
  };
}

export function withoutPathSecrets(text: string, { path, safePath, values }: PathSecrets): string {
  return values.reduce(
    (safe, value) => safe.replaceAll(value, REDACTED),
    text.split(path).join(safePath),
  );
}

function linesUp(segments: Segment[], parts: string[]): boolean {
  return parts.every((part, i) => {
    const segment = segments[i];
    return segment ? (segment.literal ?? part) === part : part === '';
  });
}

/** Every part after the route's last word before the secret, except the route's own words. */
function possibleSecrets(segments: Segment[], parts: string[]): boolean[] {
  const literals = new Set(segments.map((segment) => segment.literal));
  const firstSecret = segments.findIndex((segment) => segment.isSecret);
  const word = segments.slice(0, firstSecret).findLast((segment) => segment.literal)?.literal;
  const wordAt = word ? parts.indexOf(word) : -1;
  return parts.map((part, i) => i > wordAt && !literals.has(part));
}
