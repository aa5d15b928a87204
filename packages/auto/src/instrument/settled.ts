// Learns how a promise ends without giving it a handler. A handler would hide a rejection that the
// app leaves unhandled, and to raise it anew would crash an app that handles it elsewhere or later.

import { inspect, types } from 'node:util';
import { attempt } from '../../../common/attempt.js';
import { load } from '../base/load.js';
import type { AnyFunction } from './kit.js';

/** Gets no argument on success. Must not throw. */
export type OnSettled = (failure?: { readonly error: unknown }) => void;

/**
 * Watches the promise that a call of `source` returned, and returns the one to hand on in its place.
 * `onSettled` runs before an unhandled rejection can end the process.
 */
export function watchResult(
  source: AnyFunction,
  promise: Promise<unknown>,
  onSettled: OnSettled,
): Promise<unknown> {
  if (!types.isAsyncFunction(source)) {
    watch(promise, onSettled);
    return promise;
  }
  // Nobody else has an async function's promise, so one that follows it will do, with no hook.
  return promise.then(
    (result) => {
      onSettled();
      return result;
    },
    (error) => {
      onSettled({ error });
      throw error;
    },
  );
}

const watchers = new WeakMap<object, OnSettled[]>();
let watched = 0;
let stopHook: (() => void) | undefined;
const NOW = Promise.resolve();

function watch(promise: Promise<unknown>, onSettled: OnSettled): void {
  watchers.set(promise, [...(watchers.get(promise) ?? []), onSettled]);
  watched++;
  stopHook ??= load<typeof import('node:v8')>('node:v8').promiseHooks.onSettled(
    checkSoon,
  ) as () => void;
  checkSoon(promise);
}

/** The hook runs before the state changes, and also when a promise only starts to follow another. */
function checkSoon(promise: Promise<unknown>): void {
  if (watchers.has(promise)) NOW.then(() => check(promise));
}

function check(promise: Promise<unknown>): void {
  const waiting = watchers.get(promise);
  const state = waiting && STATE.exec(print(promise, 0))?.[1];
  if (!waiting || state === 'pending') return;
  watchers.delete(promise);
  watched -= waiting.length;
  if (watched === 0) {
    stopHook?.();
    stopHook = undefined;
  }
  const failure = state === 'rejected' ? { error: reasonOf(promise) } : undefined;
  for (const onSettled of waiting) onSettled(failure);
}

const STATE = /^[^{]*\{\s*<(pending|rejected)>/;
const TEXT = /^[^{]*\{\s*<rejected> '([^'\n]*)'/;
const ERROR = /^[^{]*\{\s*<rejected> (\w+)(?: \[\w+\])?(?:: ([\s\S]*?))?((?:\n +at .*[^ {,\n])+)/;

/** A string, or an error's name, message and stack. Of any other reason we learn nothing. */
function reasonOf(promise: Promise<unknown>): unknown {
  const text = print(promise, 1).replaceAll('\n  ', '\n');
  const [, name, message = '', frames] = ERROR.exec(text) ?? [];
  if (name) return { name, message, stack: `${name}: ${message}${frames}` };
  return TEXT.exec(text)?.[1] ?? {};
}

/** Only `inspect` can see into a promise without handling it. */
function print(promise: Promise<unknown>, depth: number): string {
  const options = { depth, customInspect: false, colors: false, maxArrayLength: 0 };
  // It may run a getter of the app's, such as one for an error's name.
  return attempt(() => inspect(promise, options)) ?? '';
}
