// Reads environment variables as people type them.

import { isMainThread } from 'node:worker_threads';
import { reportOnce } from '../base/report.js';

/** A mistake in one of our own variables. It stops start-up. */
export class BadVariable extends Error {}

/** What a variable takes. `parse` returns `undefined` for anything else. */
export interface Kind<Value> {
  readonly takes: string;
  parse(text: string): Value | undefined;
}

/** An empty variable counts as unset. */
export function textOf(name: string): string | undefined {
  return process.env[name]?.trim() || undefined;
}

export function read<Value>(name: string, kind: Kind<Value>): Value | undefined {
  const text = textOf(name);
  return text === undefined ? undefined : parse(name, kind, text);
}

export function readList<Value>(name: string, { takes, parse: item }: Kind<Value>): Value[] {
  const kind = { takes: `a comma-separated list of ${takes}`, parse: item };
  const texts = (textOf(name) ?? '').split(',').map((text) => text.trim());
  return texts.filter(Boolean).flatMap((text) => {
    const value = parse(name, kind, text);
    return value === undefined ? [] : [value];
  });
}

function parse<Value>(name: string, kind: Kind<Value>, text: string): Value | undefined {
  const value = kind.parse(text);
  if (value !== undefined) return value;
  // A URL may hold a password.
  const shown = JSON.stringify(text.replace(/[^/]*@/, 'REDACTED@'));
  const mistake = `${name} takes ${kind.takes}, but got ${shown}`;
  if (name.startsWith('REQUEST_END_')) throw new BadVariable(`${mistake}.`);
  // A platform may set a standard variable for some other SDK, and the specification says to go on.
  if (isMainThread) reportOnce(`${mistake}, which is ignored.`);
  return undefined;
}

export function oneOf<const Word extends string>(words: readonly Word[]): Kind<Word> {
  return {
    takes: `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`,
    parse: (text) => words.find((word) => word === text.toLowerCase()),
  };
}

export const aBoolean: Kind<boolean> = {
  takes: 'true or false',
  parse(text) {
    if (/^(true|1|yes|on)$/i.test(text)) return true;
    return /^(false|0|no|off)$/i.test(text) ? false : undefined;
  },
};

export const aShare: Kind<number> = aNumber('a number from 0 to 1, such as 0.1', 1);

export const aCount: Kind<number> = {
  takes: 'a whole number, 0 or more',
  parse: (text) => (/^\d+$/.test(text) ? Number(text) : undefined),
};

export function secondsUpTo(max: number): Kind<number> {
  return aNumber(`seconds from 0 to ${max}, such as 1.5`, max);
}

function aNumber(takes: string, max: number): Kind<number> {
  return { takes, parse: (text) => [Number(text)].find((value) => value >= 0 && value <= max) };
}
