// Which names hold secrets. Names are compared in lower case with only their letters, digits and
// dots, so `API_KEY`, `apiKey` and `api-key` are one name.
import { attempt } from '../../../../common/attempt.js';
import { remember } from '../../../../common/remember.js';

const KEY_KINDS =
  'access|account|api|app|auth|client|consumer|encryption|licen[cs]e|master|private|secret|session|signing|subscription';
const SECRET_ANYWHERE = /password|passwd|passphrase/;
/** A filter puts its operator after the name: `token[$eq]`, `token_in`, `token.value`. */
const OPERATOR =
  '(?:\\.?(?:n?eqi?|ne|equals|exact|is|not|n?in|i?like|i?contains|(?:starts|ends)with|regex|value|raw|\\d{1,9})){0,3}';
const SECRET_ENDING = new RegExp(
  `(?:token|secret|authorization|cookie|credential|jwt|pwd|(?:${KEY_KINDS})\\.?key)${OPERATOR}$`,
);
/** Everything beneath one of these is secret too: `cookies.sid`. */
const SECRET_GROUP = /(?:^|\.)(?:secrets?|cookies?|credentials?|authorization)(?:\.|$)/;

const PURPOSES =
  'access|activation|auth|authorization|confirm|confirmation|device|invitation|invite|login|mfa|oauth|oob|otp|pass|recovery|reset|security|verification|verify';
/** In a URL these are secrets; as fields (`error.code`, `session.id`) they are everyday facts. */
const SECRET_PARAMETER = new RegExp(
  `(?:^|\\.)(?:key|code|sig|auth|pass|otp|hmac|codeverifier|confirmation|verification|activation|invitation)$|${[
    'signature',
    'assertion',
    'samlresponse',
    'accesskeyid',
    'token(?:hash|hint)',
    'sess(?:ion)?id',
    `(?:${PURPOSES})(?:code|key)`,
  ].join('$|')}$`,
);

export interface SecretNames {
  isField(name: string): boolean;
  /** The name may be percent-encoded. */
  isParameter(name: string): boolean;
}

export function secretNames(extra: readonly (string | RegExp)[]): SecretNames {
  const added = extra.map((one) => (typeof one === 'string' ? `.${normalise(one)}.` : one));

  function isField(name: string): boolean {
    const plain = normalise(name);
    if (SECRET_ANYWHERE.test(plain) || SECRET_ENDING.test(plain) || SECRET_GROUP.test(plain)) {
      return true;
    }
    return added.some((one) =>
      typeof one === 'string' ? `.${plain}.`.includes(one) : name.search(one) >= 0,
    );
  }

  const isWholeName = (name: string): boolean =>
    isField(name) || SECRET_PARAMETER.test(normalise(name));

  function isParameter(encoded: string): boolean {
    const name = decode(decode(encoded));
    // Any part of `filter[token][_eq]` or `token__exact` may be the one that names the value.
    const parts = new Set(name.split(/[[\].]|__/)).add(name);
    return [...parts].some(isWholeName);
  }

  return { isField: remember(isField), isParameter: remember(isParameter) };
}

/** `user[password]` and `token[0]` name the same things as `user.password` and `token`. */
function normalise(name: string): string {
  return name
    .toLowerCase()
    .replace(/\[\d{0,9}\]/g, '')
    .replaceAll('[', '.')
    .replace(/[^\p{L}\p{N}.]+/gu, '');
}

/** `decodeURIComponent` throws at a stray `%`, which must not hide the rest of the name. */
export function decode(text: string): string {
  return text.replace(
    /(?:%[\da-f]{2}){1,64}/gi,
    (escapes) => attempt(() => decodeURIComponent(escapes)) ?? unescape(escapes),
  );
}
