import { hasMethod } from '../../../common/check.js';
import { clearTimeout, setTimeout } from '../../../common/real.js';
import type { Level } from '../format/level.js';
import { STALL_MILLIS } from '../output/output.js';
import type { LogFields } from './fields.js';

/**
 * A pino or winston logger, or any object with methods that take `(fields, message)`. Only `info`
 * is needed: a missing level falls back to the nearest one.
 *
 * @example
 * const logger: AppLogger = { info: (fields, message) => legacyLog.write(message, fields) };
 */
export interface AppLogger {
  info(fields: LogFields, message: string): unknown;
  trace?(fields: LogFields, message: string): unknown;
  debug?(fields: LogFields, message: string): unknown;
  warn?(fields: LogFields, message: string): unknown;
  error?(fields: LogFields, message: string): unknown;
  fatal?(fields: LogFields, message: string): unknown;
}

interface PinoLogger {
  flush(done: (error?: Error) => void): void;
}

interface WinstonLogger {
  writable: boolean;
  log(entry: { level: string; message: string }): unknown;
}

// In order of preference. The unusual names are from winston's npm and syslog levels.
const METHOD_NAMES: Record<Level, readonly string[]> = {
  trace: ['trace', 'silly', 'debug'],
  debug: ['debug'],
  info: ['info'],
  warn: ['warn', 'warning'],
  error: ['error', 'warn'],
  fatal: ['fatal', 'crit', 'error', 'warn'],
};

export function libraryOf(logger: AppLogger): 'pino' | 'winston' | undefined {
  if ('transports' in logger && 'levels' in logger && 'log' in logger) return 'winston';
  return Symbol.for('pino.serializers') in logger ? 'pino' : undefined;
}

/** Logs one line in the way that the logger expects, and returns what the logger did. */
export function log(logger: AppLogger, level: Level, fields: LogFields, message: string): unknown {
  const name = METHOD_NAMES[level].find((each) => hasMethod(logger, each)) ?? 'info';
  if (libraryOf(logger) !== 'winston') return logger[name as 'info'](fields, message);

  const winston = logger as unknown as WinstonLogger;
  // Winston would emit an error that, with no listener, crashes the app.
  if (!winston.writable) throw new Error('it has been ended');
  // Given `(message, fields)`, winston drops the fields if the message holds the like of `%d`.
  return winston.log({ level: name, message, ...fields });
}

/** Only pino can be flushed without being closed. */
export async function flush(logger: AppLogger): Promise<void> {
  if (libraryOf(logger) !== 'pino') return;
  let timer: NodeJS.Timeout | undefined;
  await new Promise<void>((resolve, reject) => {
    // Older versions never call back, and nor does a stalled destination.
    timer = setTimeout(resolve, STALL_MILLIS);
    (logger as unknown as PinoLogger).flush((error) => (error ? reject(error) : resolve()));
  }).finally(() => clearTimeout(timer));
}
