import { DiagConsoleLogger, type DiagLogger } from '@opentelemetry/api';
import { oneOf, read } from '../settings/variables.js';

const LEVELS = ['error', 'warn', 'info', 'debug', 'verbose'] as const;

/** Prints OpenTelemetry's own messages, down to the level that `OTEL_LOG_LEVEL` names. */
export function createDiagLogger(print?: (...args: unknown[]) => void): DiagLogger | undefined {
  const level = read('OTEL_LOG_LEVEL', oneOf(['none', ...LEVELS, 'all']));
  if (level === undefined || level === 'none') return undefined;
  const logger = new DiagConsoleLogger();
  const last = LEVELS.indexOf(level === 'all' ? 'verbose' : level);
  LEVELS.forEach((name, index) => {
    logger[name] = index > last ? () => {} : (print ?? logger[name]);
  });
  return logger;
}
