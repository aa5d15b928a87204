import { redisKeyIndex } from '../../../common/redis.js';
import { withoutIds } from './ids.js';
import type { Outline } from './shape.js';

const ROUTINE = new Set(['multi', 'exec', 'discard', 'watch', 'unwatch']);
const MAX_READ_LENGTH = 500;

/** `statement` is the command and its arguments, as in `GET user:42`. */
export function cacheOutline(command: string, statement: string): Outline {
  const summary = command.toUpperCase();
  if (ROUTINE.has(command)) return { summary, isRoutine: true };
  const isBatch = command.endsWith('scan');
  const [, ...args] = statement.slice(0, MAX_READ_LENGTH).split(' ', 4);
  // A script's text has spaces of its own, so the words that follow it cannot be found.
  const isText = /^eval(?:_ro)?$/.test(command) && args[0] !== '?';
  const key = isText ? undefined : args[redisKeyIndex(command, args)];
  const variant = isText ? args.join(' ') : /^(?:evalsha|fcall)/.test(command) ? args[0] : '';
  // Instrumentations write `[2 other arguments]` for what they leave out.
  if (!key || key.startsWith('[')) return { summary, variant, isBatch };
  return { summary, variant, isBatch, statement: [summary, withoutIds(key)].join(' ') };
}
