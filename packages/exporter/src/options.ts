/** Refuses a misspelt option, which would otherwise be ignored without a word. */
export function checkOptionNames(options: unknown, names: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw badOption('options', `an object such as { ${names[0]} }`, options);
  }
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(
      `request-end: unknown option "${unknown}". This exporter takes ${names.join(', ')}.`,
    );
  }
}

export function badOption(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`request-end: ${name} must be ${expected}, but got ${describe(value)}.`);
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'another kind of object' : String(value);
}
