// What the Redis clients have in common.

import { redisKeyIndex } from '../../../../common/redis.js';
import type { Description } from '../../instrument/work.js';
import { command, type Server } from './describe.js';

export const REDIS: Server = { system: 'redis' };

/** These only enclose a transaction, and do not make one command into a batch. */
export const ENCLOSING: RegExp = /^(?:multi|exec)$/i;

export function redisCommand(server: Server, name: unknown, args: readonly unknown[]): Description {
  const upper = String(name).toUpperCase();
  const isScript = /^(?:EVAL|FCALL)/.test(upper);
  const words = args.slice(0, redisKeyIndex(upper, args) + 1 || (isScript ? 2 : 0));
  // A script's text may hold values.
  if (/^EVAL(?:_RO)?$/.test(upper)) words[0] = '?';
  return command(server, upper, words);
}

export function redisAt(host?: string, port?: number, database?: unknown): Server {
  return { system: 'redis', host, port, database: String(database ?? 0) };
}

/** As both clients publish it on their channels. */
export interface Message {
  readonly command: string;
  readonly args: readonly string[];
  readonly batchMode?: string;
  readonly batchSize?: number;
  readonly database?: number;
  readonly serverAddress?: string;
  readonly serverPort?: number;
}

export function serverOfMessage({ serverAddress, serverPort, database }: Message): Server {
  return redisAt(serverAddress, serverPort, database);
}

/** As a client's options give it. */
export type Address = Readonly<{ host?: string; port?: number; path?: string }>;
