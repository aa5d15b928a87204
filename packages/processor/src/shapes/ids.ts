// Takes the ids out of a path, a cache key or a table's name.

/** What lies between two separators. */
const PART = /[^/:|,;={}]+/g;
/** A number, an address, an encoded text, a hash without digits, or a long random token. */
const ID = /[\d@%]|^[a-f-]{16,}$|[a-z]{24}|^(?=.{16})(?:[^A-Z]*[A-Z]){5}/;
const VERSION = /^v\d{1,2}$/;
/** The word in `order-42` and `user_7f3a…` says what the id is of. */
const NAMED_ID = /^(?![a-f]{8}-)((?:[a-z]{1,20}[-_.]){1,4}?)(?:\d+|[\da-f]{8}[\da-f-]*)$/;

export function withoutIds(text: string): string {
  return text.replace(PART, (part) => {
    if (!ID.test(part) || VERSION.test(part)) return part;
    return `${NAMED_ID.exec(part)?.[1] ?? ''}?`;
  });
}

/** After a word: a UUID, a long hash or token, or numbers. A UUID may also stand alone. */
const GENERATED =
  /(?<![a-z\d])(?:[\da-f]{8}(?:[-_]?[\da-f]{4}){3}[-_]?[\da-f]{12}|(?<=[-_])(?:(?=[a-f]*\d)[\da-f]{8,}|(?=(?:[a-z]*\d){2})[a-z\d]{20,}|\d+(?:[-_]\d+)*))(?![a-z\d])/gi;

/** `tenant_1042` becomes `tenant_?`. A digit within a word, as in `oauth2_tokens`, is no id. */
export function withoutGeneratedParts(name: string): string {
  return name.replace(GENERATED, '?');
}
