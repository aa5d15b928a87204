export type Rule =
  | 'not-json'
  | 'too-long'
  | 'not-a-record'
  | 'no-duration'
  | 'not-a-number'
  | 'identity'
  | 'milliseconds'
  | 'subtypes'
  | 'lists'
  | 'stuck'
  | 'clashing-keys'
  | 'too-many-fields'
  | 'old-spelling'
  | 'no-timestamp';

export interface Problem {
  level: 'error' | 'warning';
  rule: Rule;
  message: string;
}

export interface Place {
  file: string;
  line: number;
}

export type PlacedProblem = Place & Problem;

export function error(rule: Rule, message: string): Problem {
  return { level: 'error', rule, message };
}

export function warning(rule: Rule, message: string): Problem {
  return { level: 'warning', rule, message };
}

/** One mistake in an app is on every line, so only the first few of each rule are kept. */
export const KEPT_FOR_EACH_RULE = 20;
