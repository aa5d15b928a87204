// What the Redis clients have in common.
import type { Description } from '../../instrument/work.js';
import { command, type Server } from './describe.js';

/** Their first argument is a password or a message. */
const WITHOUT_KEY = new Set(['AUTH', 'HELLO', 'ECHO', 'PING']);
/** Their arguments are a script, a count of keys, and then the keys. */
const SCRIPTS = new Set(['EVAL', 'EVAL_RO', 'EVALSHA', 'EVALSHA_RO']);

export const REDIS: Server = { system: 'redis' };

/** The command's own arguments start at `args[from]`. */
export function redisCommand(
  server: Server,
  name: unknown,
  args: readonly unknown[],
  from = 0,
): Description {
  const upper = String(name).toUpperCase();
  if (WITHOUT_KEY.has(upper)) return command(server, upper, undefined);
  if (!SCRIPTS.has(upper)) return command(server, upper, args[from]);
  return command(server, upper, Number(args[from + 1]) > 0 ? args[from + 2] : undefined);
}

/** As both clients publish it on their channels. */
export interface Message {
  readonly command: string;
  readonly args: readonly string[];
  readonly batchMode?: string;
  readonly serverAddress?: string;
  readonly serverPort?: number;
}

export function serverOfMessage({ serverAddress, serverPort }: Message): Server {
  return { system: 'redis', host: serverAddress, port: serverPort };
}
