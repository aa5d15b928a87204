// Which names hold secrets. Names are compared in lower case with only their letters, digits and
// dots, so `API_KEY`, `apiKey` and `api-key` are one name.

const KEY_KINDS =
  'access|account|api|app|auth|client|consumer|encryption|licen[cs]e|master|private|secret|session|signing|subscription';
const SECRET_ANYWHERE = /password|passwd|passphrase/;
const SECRET_ENDING = new RegExp(
  `(?:token|secret|authorization|cookie|credential|jwt|pwd|(?:${KEY_KINDS})\\.?key)$`,
);
/** Everything beneath one of these is secret too: `cookies.sid`. */
const SECRET_GROUP = /(?:^|\.)(?:secrets?|cookies?|credentials?|authorization)(?:\.|$)/;
/** In a URL these are secrets; as fields (`error.code`, `session.id`) they are everyday facts. */
const SECRET_PARAMETER = new RegExp(
  `(?:^|\\.)(?:key|code|sig|auth|pass|otp|codeverifier)$|${[
    'signature',
    'accesskeyid',
    'sess(?:ion)?id',
    '(?:access|auth|authorization|confirmation|device|invite|mfa|oauth|otp|pass|reset|security|verification)code',
  ].join('$|')}$`,
);

export interface SecretNames {
  isField(name: string): boolean;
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

  function isParameter(encoded: string): boolean {
    const name = decode(decode(encoded));
    return isField(name) || SECRET_PARAMETER.test(normalise(name));
  }

  return { isField, isParameter };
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
function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2}){1,64}/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return unescape(escapes);
    }
  });
}
