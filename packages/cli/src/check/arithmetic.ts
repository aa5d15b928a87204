// Whether the durations of one record add up.
import { isDetailed } from '../../../common/types.js';
import { round, sum } from '../base/numbers.js';
import { type Attributes, CODE_DURATION, subtypesIn, toAmount, typesIn } from '../base/spec.js';
import { error, type Problem } from './problem.js';

export function checkIdentity(attributes: Attributes, duration: number): Problem[] {
  const totals = typesIn(Object.keys(attributes))
    .filter((type) => !isDetailed(type))
    .map((type) => `${type}.total.duration`);
  const hasCode = attributes[CODE_DURATION] != null;
  const keys = hasCode ? [CODE_DURATION, ...totals] : totals;
  // Unlike a total, `code.duration` is worked out, and may have come out negative.
  const parts = keys.map((key) => ({ key, value: Number(attributes[key]) }));
  if (parts.some(({ value }) => !Number.isFinite(value))) return [];

  const slack = roundingSlack(parts.map(({ value }) => value));
  const all = sum(parts, ({ value }) => value);
  const charged = all - (hasCode ? Number(attributes[CODE_DURATION]) : 0);
  if (charged <= duration + slack && (!hasCode || Math.abs(all - duration) <= slack)) return [];

  const fits = (total: number, whole: number): boolean =>
    hasCode ? Math.abs(total - whole) <= Math.max(slack, whole / 100) : total <= whole;
  const tooLarge = parts.filter(({ value }) => value > duration + slack);
  const rescaled = all - sum(tooLarge, ({ value }) => value * 0.999);
  // Without `code.duration` to confirm it, a total a few times too large is parallel work.
  if (tooLarge.length > 0 && fits(rescaled, duration) && (hasCode || charged > 50 * duration)) {
    return [inMilliseconds(tooLarge.map(({ key, value }) => `${key} is ${value}`).join(' and '))];
  }
  if (hasCode && all > 0 && fits(all, duration / 1000)) {
    return [
      inMilliseconds(
        `the request's duration is ${duration}, and its parts add up to ${round(all)}`,
      ),
    ];
  }
  if (charged > duration + slack) {
    const cure = 'End the name of a type that runs in parallel with _detailed';
    return [
      error('identity', `the types take ${round(charged)} s of a ${duration} s request. ${cure}`),
    ];
  }
  const expected = `${duration} - ${round(charged)} = ${round(duration - charged)}`;
  return [
    error(
      'identity',
      `${CODE_DURATION} is ${attributes[CODE_DURATION]}, but the duration less the types' totals is ${expected}`,
    ),
  ];
}

function inMilliseconds(evidence: string): Problem {
  return error('milliseconds', `${evidence}, which looks like milliseconds. Durations are seconds`);
}

/** Subtypes may add up to less than their total, as not every call need have one, but never to more. */
export function checkSubtypes(attributes: Attributes): Problem[] {
  const keys = Object.keys(attributes);
  return typesIn(keys).flatMap((type) =>
    ['calls', 'duration'].flatMap((measure) => {
      const totalKey = `${type}.total.${measure}`;
      const total = toAmount(attributes[totalKey]);
      const values = subtypesIn(keys, type).map(
        (name) => toAmount(attributes[`${type}.${measure}.${name}`]) ?? 0,
      );
      const added = sum(values, (value) => value);
      if (total === undefined || added <= total + roundingSlack([total, ...values])) return [];
      return [
        error(
          'subtypes',
          `${type}.${measure}.* add up to ${round(added)}, but ${totalKey} is ${total}`,
        ),
      ];
    }),
  );
}

/** One unit of the last decimal for each term, taking it that they were rounded to between 3 and 6. */
function roundingSlack(values: number[]): number {
  const decimals =
    [3, 4, 5].find((count) => values.every((value) => hasDecimals(value, count))) ?? 6;
  return (values.length + 1) * 10 ** -decimals;
}

export function hasDecimals(value: number, atMost: number): boolean {
  return Number(value.toFixed(atMost)) === value;
}
