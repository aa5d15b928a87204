// The rules that need only one record.

import {
  type Attributes,
  CODE_DURATION,
  durationOf,
  ELAPSED,
  HTTP_DURATION,
  JOB_DURATION,
  oldStyleTypes,
  STUCK_EVENT,
  toAmount,
  typesIn,
  WEIGHT,
  withCurrentTotals,
} from '../base/spec.js';
import { lengthOf, type RequestRecord } from '../input/record.js';
import { FAULTS } from '../input/skipped.js';
import { checkIdentity, checkSubtypes } from './arithmetic.js';
import { checkLists } from './lists.js';
import { error, type Problem, warning } from './problem.js';

const AMOUNTS = [
  HTTP_DURATION,
  JOB_DURATION,
  CODE_DURATION,
  WEIGHT,
  'request.hot.duration',
  'request.repeated.connect',
  'request.repeated.waited',
];

const RENAMED = {
  'http.method': 'http.request.method',
  'http.status_code': 'http.response.status_code',
};

export function checkRecord(record: RequestRecord): Problem[] {
  if (record.isStuck) return checkStuck(record);
  const attributes = withCurrentTotals(record.attributes);
  const duration = durationOf(attributes);
  if (duration === undefined) return [error('no-duration', FAULTS['no-duration'])];
  return [
    ...checkNumbers(attributes),
    ...checkIdentity(attributes, duration),
    ...checkSubtypes(attributes),
    ...checkTotalsExist(attributes),
    ...checkLists(attributes),
    ...checkSpelling(record.attributes),
    ...(record.time === undefined
      ? [warning('no-timestamp', 'no timestamp like 2026-03-02T09:15:04.120+00:00')]
      : []),
  ];
}

function checkStuck(record: RequestRecord): Problem[] {
  if (lengthOf(record) === undefined)
    return [error('no-duration', `${STUCK_EVENT} needs ${ELAPSED}, in seconds`)];
  return [HTTP_DURATION, JOB_DURATION]
    .filter((key) => key in record.attributes)
    .map((key) =>
      error('stuck', `${STUCK_EVENT} has ${key}, so a query may count it as a request`),
    );
}

function checkNumbers(attributes: Attributes): Problem[] {
  const keys = Object.keys(attributes);
  const prefixes = typesIn(keys).flatMap((type) =>
    ['total.calls', 'total.duration', 'total.errors', 'calls.', 'duration.'].map(
      (rest) => `${type}.${rest}`,
    ),
  );
  const isAmount = (key: string): boolean =>
    AMOUNTS.includes(key) || prefixes.some((prefix) => key.startsWith(prefix));
  return keys
    .filter((key) => isAmount(key) && toAmount(attributes[key]) === undefined)
    .map((key) =>
      error(
        'not-a-number',
        `${key} is ${JSON.stringify(attributes[key])}; it must be a number, zero or more`,
      ),
    );
}

function checkTotalsExist(attributes: Attributes): Problem[] {
  const types = Object.keys(attributes).flatMap(
    (key) => /^(.+?)\.(duration\.|total\.calls$)/.exec(key)?.[1] ?? [],
  );
  return [...new Set(types)]
    .filter((type) => !(`${type}.total.duration` in attributes))
    .map((type) =>
      warning('subtypes', `no ${type}.total.duration, so reports will leave ${type} out`),
    );
}

function checkSpelling(attributes: Attributes): Problem[] {
  const renames = [
    ...oldStyleTypes(Object.keys(attributes)).flatMap((type) =>
      ['calls', 'duration'].map((measure) => [`${type}.${measure}`, `${type}.total.${measure}`]),
    ),
    ...Object.entries(RENAMED).filter(([old]) => old in attributes),
  ];
  const advice = renames.map(([old, current]) => `${old} is now ${current}`).join('; ');
  return advice ? [warning('old-spelling', advice)] : [];
}
