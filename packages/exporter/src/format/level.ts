const LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal'] as const;

export type Level = (typeof LEVELS)[number];

/** OpenTelemetry gives each level four numbers, from 1. A record without one counts as `info`. */
export function levelOf(severityNumber = 0): Level {
  return LEVELS[Math.ceil(severityNumber / 4) - 1] ?? 'info';
}
