import { ensure } from '../../../common/ensure.js';
import { DETAILED, isDetailed, withoutDetailed } from '../../../common/types.js';
import { UNFINISHED_CALLS } from '../base/names.js';
import { INPUT_TOKENS, OUTPUT_TOKENS } from '../otel/semconv.js';
import type { Call, CallKind, Role } from './call.js';
import type { KeyRegistry } from './keys.js';
import { lengthWithin } from './share.js';

/** Timestamps given as epoch milliseconds are only this exact, so a smaller loss is no overlap. */
const NOISE_MS = 0.0004;

/** Where a request's time went. Durations are seconds, to the microsecond. */
export interface Breakdown {
  duration: number;
  code: number;
  /** The most calls that any one subtype had. */
  mostOfSubtype: number;
  /** In the record's order. */
  readonly aggregates: Record<string, number>;
}

/** The calls of one subtype. */
interface Sum {
  calls: number;
  errors: number;
  ms: number;
}

/** By subtype. */
type Sums = Map<string, Sum>;

interface TypeSums {
  /** The charged calls: with their shares of the time, and at their full length. */
  readonly charged: Sums;
  readonly inFull: Sums;
  /** The calls that are not charged. The charged ones join them if the type `differs`. */
  readonly detailed: Sums;
  /** The charged time is not the plain sum of the calls, so that is written too. */
  differs: boolean;
}

/** One request's sums, by type and subtype. */
export class Totals {
  readonly #types = new Map<string, TypeSums>();
  /** Tokens, and the calls that had not ended. */
  readonly #counts: Record<string, number> = {};

  constructor(private readonly registry: KeyRegistry) {}

  add(call: Call, kind: CallKind, role: Role, requestEnd: number): void {
    if (role === 'wrapper') return;
    this.#count(INPUT_TOKENS, kind.tokens?.input);
    this.#count(OUTPUT_TOKENS, kind.tokens?.output);
    if (role === 'absorbed') return;
    if (call.end === Number.POSITIVE_INFINITY) this.#count(UNFINISHED_CALLS, 1);

    const isCharged = role === 'charged';
    const namedDetail = !isCharged && isDetailed(kind.type);
    const name = this.registry.type(withoutDetailed(kind.type));
    const subtype = this.registry.subtype(name, kind.subtype);
    const type = ensure(this.#types, name, noSums);
    const length = lengthWithin(call, 0, requestEnd);
    const errors = Number(call.failed);
    addTo(isCharged ? type.inFull : type.detailed, subtype, { calls: 1, errors, ms: length });
    if (isCharged) addTo(type.charged, subtype, { calls: 1, errors, ms: call.share });
    if (isCharged ? length - call.share > NOISE_MS : !namedDetail) type.differs = true;
  }

  breakdown(durationMs: number): Breakdown {
    const out: Breakdown = { duration: 0, code: 0, mostOfSubtype: 0, aggregates: {} };
    const charged = new Rounder(durationMs);
    for (const [name, type] of this.#types) {
      write(out, name, type.charged, charged);
      if (type.differs)
        for (const [subtype, sum] of type.inFull) addTo(type.detailed, subtype, sum);
      write(out, name + DETAILED, type.detailed, new Rounder(Infinity));
    }
    Object.assign(out.aggregates, this.#counts);

    const micros = Math.round(durationMs * 1000);
    out.duration = micros / 1e6;
    out.code = (micros - charged.micros) / 1e6;
    return out;
  }

  #count(key: string, amount: number | undefined): void {
    if (amount !== undefined) this.#counts[key] = (this.#counts[key] ?? 0) + amount;
  }
}

function noSums(): TypeSums {
  return { charged: new Map(), inFull: new Map(), detailed: new Map(), differs: false };
}

function addTo(sums: Sums, subtype: string, { calls, errors, ms }: Sum): void {
  const sum = ensure(sums, subtype, () => ({ calls: 0, errors: 0, ms: 0 }));
  sum.calls += calls;
  sum.errors += errors;
  sum.ms += ms;
}

/** Rounds a running total, not each part, so the parts add up exactly and never pass `maxMs`. */
class Rounder {
  micros = 0;
  #ms = 0;

  constructor(private readonly maxMs: number) {}

  next(ms: number): number {
    const before = this.micros;
    this.#ms += ms;
    this.micros = Math.round(Math.min(this.#ms, this.maxMs) * 1000);
    return this.micros - before;
  }
}

function write(out: Breakdown, type: string, sums: Sums, rounder: Rounder): void {
  if (sums.size === 0) return;
  const to = out.aggregates;
  const all = [...sums.values()];
  const errors = all.reduce((total, sum) => total + sum.errors, 0);
  to[`${type}.total.calls`] = all.reduce((total, sum) => total + sum.calls, 0);
  // This keeps its place until the parts have been rounded.
  to[`${type}.total.duration`] = 0;
  if (errors > 0) to[`${type}.total.errors`] = errors;

  const before = rounder.micros;
  for (const [subtype, { calls, ms }] of sums) {
    out.mostOfSubtype = Math.max(out.mostOfSubtype, calls);
    to[`${type}.calls.${subtype}`] = calls;
    to[`${type}.duration.${subtype}`] = rounder.next(ms) / 1e6;
  }
  to[`${type}.total.duration`] = (rounder.micros - before) / 1e6;
}
