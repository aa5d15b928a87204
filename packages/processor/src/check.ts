// Checks options at construction, where a mistake is cheap to find.

/** Throws unless `value`, which is not undefined, will do for the option `name`. */
export type Check = (value: unknown, name: string) => void;

export function must(be: string, test: (value: unknown) => boolean): Check {
  return (value, name) => {
    if (test(value)) return;
    throw new TypeError(`request-end: ${name || 'the options'} must be ${be}, not ${show(value)}`);
  };
}

export const aFunction: Check = must('a function', (value) => typeof value === 'function');

export const anObject: Check = must(
  'a plain object',
  (value) => Object.prototype.toString.call(value) === '[object Object]',
);

export function anObjectOf(checks: Record<string, Check>): Check {
  return (value, name) => {
    anObject(value, name);
    for (const [key, item] of Object.entries(value as object)) {
      const path = name ? `${name}.${key}` : key;
      if (!Object.hasOwn(checks, key)) {
        const known = Object.keys(checks).join(', ');
        throw new TypeError(`request-end: ${path} is not an option; the choices are ${known}`);
      }
      if (item !== undefined) checks[key]?.(item, path);
    }
  };
}

export function hasMethod(value: unknown, method: string): boolean {
  return typeof (value as Record<string, unknown> | null | undefined)?.[method] === 'function';
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return `[${value.slice(0, 5).map(show).join(', ')}]`;
  return typeof value === 'object' && value !== null ? 'this object' : String(value);
}
