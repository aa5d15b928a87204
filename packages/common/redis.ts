/** Their first argument is no key, and may be a password or a value. */
const KEYLESS = /^(?:auth|hello|acl|config|client|migrate|echo|ping|script|function)$/i;
/** These take a script, or its name, and the number of keys first. */
const SCRIPTED = /^(?:eval|evalsha|fcall)(?:_ro)?$/i;

/** Which of a Redis command's arguments is its first key, or -1 if it has none. */
export function redisKeyIndex(command: string, args: readonly unknown[]): number {
  if (SCRIPTED.test(command)) return Number(args[1]) > 0 ? 2 : -1;
  return KEYLESS.test(command) ? -1 : 0;
}
