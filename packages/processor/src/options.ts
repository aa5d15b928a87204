// The processor's options: those of each step, and a few of its own.

import {
  aBoolean,
  aFunction,
  anObjectOf,
  type Check,
  hasMethod,
  must,
} from '../../common/check.js';
import { CLASSIFY_CHECKS, type ClassifyOptions } from './classify/options.js';
import type { LoggerProvider, OpenSpan } from './otel/sdk.js';
import {
  RECORD_CHECKS,
  RECORD_LIMIT_CHECKS,
  type RecordLimits,
  type RecordOptions,
} from './record/options.js';
import type { KeyLimits } from './time/keys.js';
import { KEY_LIMIT_CHECKS } from './time/keys.js';

export interface RequestEndOptions extends ClassifyOptions, RecordOptions {
  /** Default: the global one, looked up as each request ends. */
  loggerProvider?: LoggerProvider;
  limits?: KeyLimits & RecordLimits;
  /** Also log the repeated and the slowest statement, without their values. Default false. */
  statements?: boolean;
  /** Also set the durations and aggregates on the root span. Default true. */
  annotateSpan?: boolean;
  /** Emit `request.stuck` for a request none of whose calls has started or ended for this long. Default 0: never. */
  stuckSeconds?: number;
  /** End the open requests when the process exits or crashes, or the SDK shuts down. Default false. */
  endAtExit?: boolean;
  onRequestStart?: (span: OpenSpan) => void;
}

const check = anObjectOf({
  loggerProvider: must('a LoggerProvider', (value) => hasMethod(value, 'getLogger')),
  ...CLASSIFY_CHECKS,
  ...RECORD_CHECKS,
  limits: anObjectOf({ ...KEY_LIMIT_CHECKS, ...RECORD_LIMIT_CHECKS }),
  statements: aBoolean,
  annotateSpan: aBoolean,
  stuckSeconds: must('0 or more', (value) => typeof value === 'number' && value >= 0),
  endAtExit: aBoolean,
  onRequestStart: aFunction,
} satisfies Record<keyof RequestEndOptions, Check>);

export function checkOptions(options: unknown): void {
  check(options, '');
}
