import {
  CODE_DURATION,
  HTTP_DURATION,
  REQUEST_DURATION,
  SUBTYPE_KEY,
  TOTAL_KEY,
} from '../names.js';
import { remember } from '../remember.js';
import type { Attributes } from '../sdk.js';
import type { RequestEndRecord } from './build.js';
import { secretNames } from './secret-names.js';

const REDACTED = 'REDACTED';
const CREDENTIALS = /:\/\/[^/?#\s]*@/g;

/** Bodies, statements and prompts, whoever set them. Their sizes may stay. */
const CONTENT = new RegExp(
  `^(?:${[
    '(?:http|rpc)\\.(?:request|response)\\.body(?!\\.size$)',
    'messaging\\.message\\.(?:body|payload)(?!\\.size$)',
    'db\\.(?:statement|query\\.text|query\\.parameter)',
    'graphql\\.(?:document|source|variables)',
    'gen_ai\\.(?:prompt|completion|system_instructions|(?:input|output)\\.messages)',
  ].join('|')})(?:\\.|$)`,
);

type Verdict = 'content' | 'secret' | 'secret unless a number' | 'query' | 'plain';

/** Changes the record in place. Takes time linear in its text. */
export function createRedactor(
  extra: readonly (string | RegExp)[],
): (record: RequestEndRecord) => void {
  const secrets = secretNames(extra);
  const isSecretParameter = remember(secrets.isParameter);
  const verdictOf = remember((key): Verdict => {
    if (CONTENT.test(key)) return 'content';
    if (secrets.isField(key)) return isMeasurement(key) ? 'secret unless a number' : 'secret';
    return /(?:query|query_?string|search)$/i.test(key) ? 'query' : 'plain';
  });

  /** Any text may hold a URL: a header, a user's field, an error's message. */
  function redactText(text: string, isQuery: boolean): string {
    const safe = text.includes('@')
      ? text.replace(CREDENTIALS, `://${REDACTED}:${REDACTED}@`)
      : text;
    if (!safe.includes('=')) return safe;
    if (isQuery) return redactParameters(`?${safe}`, /[&#]/g, isSecretParameter).slice(1);
    return redactParameters(safe, /[&#\s]/g, isSecretParameter);
  }

  function redactValue(value: unknown, verdict: Verdict): unknown {
    // A yes or no gives nothing away: `user.has_password`.
    if (typeof value === 'boolean' || value === null || value === undefined) return value;
    if (verdict === 'secret') return REDACTED;
    if (typeof value === 'number') return value;
    if (verdict === 'secret unless a number') return REDACTED;
    if (typeof value === 'string') return redactText(value, verdict === 'query');
    if (!Array.isArray(value)) return value;
    return value.map((item) =>
      typeof item === 'object' && item !== null ? asJson(item) : redactValue(item, verdict),
    );
  }

  /** Objects in a list become text here, once their secrets are out. */
  function asJson(item: object): string {
    return JSON.stringify(item, (key, value) => {
      const verdict = verdictOf(key);
      if (verdict === 'content') return undefined;
      return typeof value === 'object' && verdict !== 'secret'
        ? value
        : redactValue(value, verdict);
    });
  }

  return (record) => {
    const attributes: Attributes = record.attributes;
    for (const key in attributes) {
      const verdict = verdictOf(key);
      const value = attributes[key];
      if (verdict === 'content') {
        delete attributes[key];
        continue;
      }
      const safe = redactValue(value, verdict);
      if (safe !== value) attributes[key] = safe;
    }
    record.body = redactText(record.body, false);
  };
}

/** `auth.calls.token` counts calls; it is not a token. */
function isMeasurement(key: string): boolean {
  const isDuration = key === HTTP_DURATION || key === REQUEST_DURATION || key === CODE_DURATION;
  return isDuration || TOTAL_KEY.test(key) || SUBTYPE_KEY.test(key);
}

function redactParameters(
  text: string,
  valueEnd: RegExp,
  isSecret: (name: string) => boolean,
): string {
  const parameter = /[?&#;]([^?&#;=]*)=/g;
  let result = '';
  let copied = 0;
  for (let match = parameter.exec(text); match; match = parameter.exec(text)) {
    if (!isSecret(match[1] ?? '')) continue;
    result += text.slice(copied, parameter.lastIndex) + REDACTED;
    valueEnd.lastIndex = parameter.lastIndex;
    copied = valueEnd.exec(text)?.index ?? text.length;
    parameter.lastIndex = copied;
  }
  return result + text.slice(copied);
}
