// The names that request-end itself defines, and which keys of a record are its own.

import {
  ATTR_EXCEPTION_MESSAGE,
  ATTR_EXCEPTION_STACKTRACE,
  ATTR_EXCEPTION_TYPE,
  ATTR_HTTP_REQUEST_METHOD,
  ATTR_HTTP_RESPONSE_STATUS_CODE,
  ATTR_HTTP_ROUTE,
  ATTR_URL_PATH,
} from '@opentelemetry/semantic-conventions';
import { DETAILED } from '../../../common/types.js';

export const SCOPE = 'request-end';
export const EVENT_NAME = 'request.end';
/** A second event, for a request that is still running. */
export const STUCK_EVENT_NAME = 'request.stuck';

export const HTTP_DURATION = 'http.server.request.duration';
export const REQUEST_DURATION = 'request.duration';
export const CODE_DURATION = 'code.duration';
export const REQUEST_ID = 'request.id';
export const REQUEST_NAME = 'request.name';
export const OPERATION = 'request.operation';
export const OUTCOME = 'request.outcome';
export const UNFINISHED_CALLS = 'request.unfinished_calls';
export const DROPPED_ATTRIBUTES = 'request.dropped_attributes';
export const SAMPLE_REASON = 'request.sample_reason';
export const SAMPLE_WEIGHT = 'request.sample_weight';
export const STREAMED = 'request.streamed';
/** How long a stuck request has run. */
export const ELAPSED = 'request.elapsed';

/** The prefixes of the attributes that name a cause. */
export const REPEATED = 'request.repeated';
/** Lists of one length, which mean nothing apart. */
export const OTHER_REPEATS = 'request.repeated.others';
export const SLOWEST = 'request.slowest';
export const LOOP = 'request.loop';
export const HOT = 'request.hot';
/** The type under which a profile says where the request ran. */
export const CPU_DETAILED = 'cpu_detailed';

/** Span attributes that name a call. */
export const CALL_TYPE = 'request_end.type';
export const CALL_SUBTYPE = 'request_end.subtype';

export const OTHER = 'other';
export const BUILT_IN_TYPES: readonly string[] = [
  'connect',
  'cache',
  'db',
  'gen_ai',
  'messaging',
  'rpc',
  'http',
  'external',
];

export const EXCEPTION_KEYS: readonly string[] = [
  ATTR_EXCEPTION_TYPE,
  ATTR_EXCEPTION_MESSAGE,
  ATTR_EXCEPTION_STACKTRACE,
];
export const SETTABLE_KEYS: readonly string[] = [ATTR_HTTP_ROUTE, REQUEST_ID, REQUEST_NAME];

/** `<type>.total.<measure>` */
export const TOTAL_KEY: RegExp = /^([^.]+)\.total\.(calls|duration|errors)$/;
/** `<type>.<measure>.<subtype>` */
export const SUBTYPE_KEY: RegExp = /^([^.]+)\.(calls|duration)\.([^.]+)$/;

const BUILT_IN_AGGREGATE = new RegExp(
  `^(${BUILT_IN_TYPES.join('|')})(${DETAILED})?\\.(calls|duration)(\\.|$)`,
);
const CAUSE_KEY =
  /^(request\.(repeated|slowest|loop|hot|streamed|elapsed)|cpu_detailed\.duration)(\.|$)/;
const ESSENTIAL = new Set([
  HTTP_DURATION,
  REQUEST_DURATION,
  CODE_DURATION,
  OUTCOME,
  SAMPLE_REASON,
  SAMPLE_WEIGHT,
  ATTR_HTTP_REQUEST_METHOD,
  ATTR_HTTP_RESPONSE_STATUS_CODE,
  ...SETTABLE_KEYS,
]);
const ALSO_OWN = new Set([ATTR_URL_PATH, UNFINISHED_CALLS, DROPPED_ATTRIBUTES, ...EXCEPTION_KEYS]);

/** A record means nothing without these, so no limit or fault removes them. */
export function isEssential(key: string): boolean {
  return ESSENTIAL.has(key) || TOTAL_KEY.test(key);
}

/** The keys that explain a request's time, and enter no sum. */
export function isCause(key: string): boolean {
  return CAUSE_KEY.test(key);
}

/** Only the processor writes these: a stray `x.total.duration` would break the identity. */
export function isOwn(key: string): boolean {
  return isEssential(key) || ALSO_OWN.has(key) || BUILT_IN_AGGREGATE.test(key) || isCause(key);
}
