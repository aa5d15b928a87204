import { ATTR_HTTP_ROUTE } from '@opentelemetry/semantic-conventions';
import { isObject } from '../../../common/objects.js';
import { remember } from '../../../common/remember.js';
import {
  CODE_DURATION,
  HTTP_DURATION,
  OUTCOME,
  REQUEST_DURATION,
  SUBTYPE_KEY,
  TOTAL_KEY,
} from '../base/names.js';
import type { Attributes } from '../otel/sdk.js';
import type { RequestEndRecord } from './build.js';
import { findCredentials } from './secrets/credentials.js';
import { findDatabaseValues } from './secrets/database-errors.js';
import { REDACTED, replaceFindings } from './secrets/finding.js';
import { secretNames } from './secrets/names.js';
import { findTextPairs } from './secrets/pairs.js';
import { type PathSecrets, pathSecretFinder, withoutPathSecrets } from './secrets/path.js';
import { findInQuery, findInUrls } from './secrets/query.js';
import type { Subject } from './summary.js';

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

/** These have no values in them, and `a = ? AND token = ?` would pass for a query string. */
const SHAPE = /^request\.(?:repeated|slowest)\.statement$/;
/** What was thrown, and the fields in which an app keeps an error. */
const ERROR_TEXT = /(?:^|\.)(?:exception|err|error)(?:\.|$)/i;
const MAY_HOLD_SECRET = /[=@"'`…]|: /;
const MAX_DEPTH = 32;

type Verdict =
  'content' | 'secret' | 'secret unless a number' | 'query' | 'error' | 'shape' | 'plain';

/** Changes the record in place. Takes time linear in its text. */
export function createRedactor(
  extra: readonly (string | RegExp)[],
): (record: RequestEndRecord, subject: Subject) => void {
  const names = secretNames(extra);
  const findPathSecrets = pathSecretFinder(names);
  const verdictOf = remember((key): Verdict => {
    if (CONTENT.test(key)) return 'content';
    if (names.isField(key)) return isMeasurement(key) ? 'secret unless a number' : 'secret';
    if (SHAPE.test(key)) return 'shape';
    if (/(?:query|query_?string|search)$/i.test(key)) return 'query';
    return ERROR_TEXT.test(key) ? 'error' : 'plain';
  });

  /** Any text may hold a URL or JSON: a header, a user's field, an error's message. */
  function redactText(given: string, verdict: Verdict): string {
    if (verdict === 'shape') return given;
    if (verdict === 'query') return replaceFindings(given, findInQuery(given, names));
    const text = verdict === 'error' ? replaceFindings(given, findDatabaseValues(given)) : given;
    if (!MAY_HOLD_SECRET.test(text)) return text;
    const findings = [findCredentials(text), findInUrls(text, names), findTextPairs(text, names)];
    return replaceFindings(text, findings.flat());
  }

  function redactValue(value: unknown, verdict: Verdict, place: Place): unknown {
    // A boolean, such as `user.has_password`, holds no secret.
    if (typeof value === 'boolean' || value === null || value === undefined) return value;
    if (verdict === 'secret') return REDACTED;
    if (typeof value === 'number') return value;
    if (verdict === 'secret unless a number') return REDACTED;
    if (typeof value === 'string') {
      return redactText(place.inPath ? withoutPathSecrets(value, place.inPath) : value, verdict);
    }
    if (typeof value !== 'object' || ArrayBuffer.isView(value)) return value;
    if (place.parents.includes(value)) return '[Circular]';
    if (place.parents.length >= MAX_DEPTH) return '[Too deep]';
    const inside = { ...place, parents: [...place.parents, value] };
    if (!Array.isArray(value)) return redactObject(value, inside);
    const items = value.map((item) => redactValue(item, verdict, inside));
    return place.parents.length === 0 ? items.map(objectAsJson) : items;
  }

  /** SDK 3 allows an object as an attribute's value. It is the app's, so this makes a copy. */
  function redactObject(object: object, place: Place): Attributes {
    const entries = Object.entries(object).flatMap(([name, value]) => {
      const key = `${place.key}.${name}`;
      const byName = verdictOf(name);
      const verdict = byName === 'plain' ? verdictOf(key) : byName;
      return verdict === 'content' ? [] : [[name, redactValue(value, verdict, { ...place, key })]];
    });
    return Object.fromEntries(entries);
  }

  return (record, { route, http: { path } }) => {
    const inPath = route && path ? findPathSecrets(route, path) : undefined;
    const attributes: Attributes = record.attributes;
    for (const key of Object.keys(attributes)) {
      const verdict = verdictOf(key);
      const value = attributes[key];
      if (verdict === 'content') {
        delete attributes[key];
        continue;
      }
      // A client must not be able to blank these by sending their words as its token.
      const isOurs = key === ATTR_HTTP_ROUTE || key === OUTCOME;
      const place = { key, parents: NO_PARENTS, inPath: isOurs ? undefined : inPath };
      const safe = redactValue(value, verdict, place);
      if (safe !== value) attributes[key] = safe;
    }
    if (inPath) record.body = withoutPathSecrets(record.body, { ...inPath, values: [] });
    record.body = redactText(record.body, 'plain');
  };
}

/** Where a value is in the record. */
interface Place {
  readonly key: string;
  readonly parents: readonly object[];
  readonly inPath: PathSecrets | undefined;
}

const NO_PARENTS: readonly object[] = [];

/** Objects in a list become text, once their secrets are out. */
function objectAsJson(item: unknown): unknown {
  return isObject(item) ? JSON.stringify(item) : item;
}

/** `auth.calls.token` counts calls; it is not a token. */
function isMeasurement(key: string): boolean {
  const isDuration = key === HTTP_DURATION || key === REQUEST_DURATION || key === CODE_DURATION;
  return isDuration || TOTAL_KEY.test(key) || SUBTYPE_KEY.test(key);
}
