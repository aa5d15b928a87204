// Checks options at construction, where a mistake is cheap to find.
import { isObject } from './objects.js';
import { warning } from './warning.js';

/** Throws unless `value`, which is not undefined, will do for the option `name`. */
export type Check = (value: unknown, name: string) => void;

export function must(be: string, test: (value: unknown) => boolean): Check {
  return (value, name) => {
    if (!test(value)) throw badOption(name, be, value);
  };
}

export function badOption(name: string, be: string, value: unknown): TypeError {
  return new TypeError(warning(`${name || 'the options'} must be ${be}, not ${show(value)}`));
}

/** Refuses a misspelt option, which would otherwise be ignored without a word. */
export function checkOptionNames(options: unknown, known: readonly string[], name = ''): void {
  if (!isObject(options)) {
    throw badOption(name, `an object such as { ${known[0]} }`, options);
  }
  const key = Object.keys(options).find((each) => !known.includes(each));
  if (key === undefined) return;
  throw new TypeError(
    warning(`${pathOf(name, key)} is not an option; the choices are ${known.join(', ')}`),
  );
}

export const aBoolean: Check = must('true or false', (value) => typeof value === 'boolean');

export function atLeast(min: number): Check {
  return must(
    `a whole number, ${min} or more`,
    (value) => typeof value === 'number' && value >= min && Math.floor(value) === value,
  );
}

/** Whether an option can match text: a RegExp, or a string that is not empty. */
export function isPattern(value: unknown): boolean {
  return value instanceof RegExp || (typeof value === 'string' && value !== '');
}

export const aFunction: Check = must('a function', (value) => typeof value === 'function');

export const anObject: Check = must(
  'a plain object',
  (value) => Object.prototype.toString.call(value) === '[object Object]',
);

export function anObjectOf(checks: Record<string, Check>): Check {
  return (value, name) => {
    anObject(value, name);
    checkOptionNames(value, Object.keys(checks), name);
    for (const [key, item] of Object.entries(value as object)) {
      if (item !== undefined) checks[key]?.(item, pathOf(name, key));
    }
  };
}

export function hasMethod(value: unknown, method: string): boolean {
  return typeof (value as Record<string, unknown> | null | undefined)?.[method] === 'function';
}

function pathOf(name: string, key: string): string {
  return name ? `${name}.${key}` : key;
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `[${value.slice(0, 5).map(show).join(', ')}]`;
  return isObject(value) ? 'this object' : String(value);
}
