import { aFunction, anObjectOf, type Check, isPattern, must } from '../../../common/check.js';
import type { Faults } from '../base/faults.js';
import type { Attributes } from '../otel/sdk.js';
import type { Subject, Summary } from './summary.js';

type Pattern = string | RegExp;

/**
 * Which requests get a record. Errors and aborts are kept unless `never` names them.
 *
 * @example
 * { rate: 0.1, slowerThanSeconds: 1, never: ['/health'], always: [/^\/checkout/] }
 */
export interface SamplingOptions {
  /** The share to keep of the requests that no other rule decides, from 0 to 1. Default 1. */
  rate?: number;
  slowerThanSeconds?: number;
  /** Routes or paths to drop. */
  never?: Pattern | readonly Pattern[];
  /** Routes or paths to keep. */
  always?: Pattern | readonly Pattern[];
  keep?: (attributes: Record<string, unknown>) => boolean;
}

const patterns = must('a string or RegExp, or a list of them', (value) =>
  [value].flat().every(isPattern),
);

export const checkSampling: Check = anObjectOf({
  rate: must('from 0 to 1', (value) => typeof value === 'number' && value >= 0 && value <= 1),
  slowerThanSeconds: must('0 or more', (value) => typeof value === 'number' && value >= 0),
  never: patterns,
  always: patterns,
  keep: aFunction,
} satisfies Record<keyof SamplingOptions, Check>);

export interface Kept {
  readonly reason: string;
  readonly weight?: number;
}

/** Returns `undefined` to drop. It asks for the attributes only if `keep` has to see them. */
export type Sampler = (summary: Summary, attributes: () => Attributes) => Kept | undefined;

export function createSampler(options: SamplingOptions, faults: Faults): Sampler {
  const { rate = 1, slowerThanSeconds = Number.POSITIVE_INFINITY } = options;
  const never = matcher(options.never);
  const always = matcher(options.always);
  const keep = faults.guard('sampling.keep', options.keep);

  return (summary, attributes) => {
    const { outcome, request, time } = summary;
    if (never(summary)) return undefined;
    if (outcome !== 'success') return { reason: outcome };
    if (request.notes.exception) return { reason: 'error' };
    if (time.duration > slowerThanSeconds) return { reason: 'slow' };
    if (keep?.(attributes())) return { reason: 'keep' };
    if (always(summary)) return { reason: 'always' };
    const lucky = draw(request.root.spanContext().traceId) < rate;
    return lucky ? { reason: 'rate', weight: 1 / rate } : undefined;
  };
}

export function matcher(option: Pattern | readonly Pattern[] = []): (subject: Subject) => boolean {
  const patterns = [option].flat();
  // `search` ignores the position that a `g` or `y` flag makes `test` remember.
  const matches = (text: string | undefined): boolean =>
    text !== undefined &&
    patterns.some((one) => (typeof one === 'string' ? one === text : text.search(one) >= 0));
  return ({ route, http }) => matches(route) || matches(http.path);
}

/**
 * A number in [0, 1) that every service derives alike, so it must never change. Hashed (FNV-1a,
 * then mixed), because not every system's trace ids are random in the same digits.
 */
function draw(traceId: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < traceId.length; i++)
    hash = Math.imul(hash ^ traceId.charCodeAt(i), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}
