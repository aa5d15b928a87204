import { DETAILED, isDetailed, UNFINISHED_CALLS } from '../base/names.js';
import { GEN_AI_INPUT_TOKENS, GEN_AI_OUTPUT_TOKENS } from '../otel/semconv.js';
import type { Call, CallKind, Role } from './call.js';
import type { KeyRegistry, SubtypeKeys, TypeKeys } from './keys.js';
import { lengthWithin } from './share.js';

/** Timestamps given as epoch milliseconds are only this exact, so a smaller loss is no overlap. */
const NOISE_MS = 0.0004;

/** Where a request's time went. Durations are seconds, to the microsecond. */
export interface Breakdown {
  duration: number;
  code: number;
  /** The most calls that any one subtype had. */
  mostOfSubtype: number;
  /** The aggregates in the record's order: `values[i]` belongs to `keys[i]`. */
  readonly keys: string[];
  readonly values: number[];
}

/** The calls of one subtype. */
interface Sum {
  readonly keys: SubtypeKeys;
  calls: number;
  errors: number;
  ms: number;
  /** Their full length, where `ms` is only their share. */
  fullMs: number;
}

interface TypeSums {
  readonly keys: TypeKeys;
  readonly charged: Sum[];
  /** The calls that are not charged. The charged ones join them if the type `differs`. */
  readonly detailed: Sum[];
  /** The charged time is not the plain sum of the calls, so that is written too. */
  differs: boolean;
}

/** One request's sums, by type and subtype. */
export class Totals {
  readonly #types: TypeSums[] = [];
  #unfinished = 0;
  #inputTokens: number | undefined;
  #outputTokens: number | undefined;

  constructor(private readonly registry: KeyRegistry) {}

  add(call: Call, kind: CallKind, role: Role, requestEnd: number): void {
    if (role === 'wrapper') return;
    if (kind.tokens) this.#addTokens(kind.tokens);
    if (role === 'absorbed') return;
    if (call.end === Number.POSITIVE_INFINITY) this.#unfinished++;

    const isCharged = role === 'charged';
    const namedDetail = !isCharged && isDetailed(kind.type);
    const type = this.#type(namedDetail ? kind.type.slice(0, -DETAILED.length) : kind.type);
    const keys = this.registry.subtype(type.keys, kind.subtype);
    const sum = sumIn(isCharged ? type.charged : type.detailed, keys);
    const length = lengthWithin(call, 0, requestEnd);
    sum.calls++;
    if (call.failed) sum.errors++;
    sum.ms += isCharged ? call.share : length;
    sum.fullMs += length;
    if (isCharged ? length - call.share > NOISE_MS : !namedDetail) type.differs = true;
  }

  breakdown(durationMs: number): Breakdown {
    const out: Breakdown = { duration: 0, code: 0, mostOfSubtype: 0, keys: [], values: [] };
    const charged = new Rounder(durationMs);
    for (const type of this.#types) {
      if (type.charged.length > 0) write(out, type, 'charged', charged);
      if (type.differs) addChargedToDetailed(type);
      if (type.detailed.length > 0) write(out, type, 'detailed', new Rounder(Infinity));
    }
    if (this.#inputTokens !== undefined) put(out, GEN_AI_INPUT_TOKENS, this.#inputTokens);
    if (this.#outputTokens !== undefined) put(out, GEN_AI_OUTPUT_TOKENS, this.#outputTokens);
    if (this.#unfinished > 0) put(out, UNFINISHED_CALLS, this.#unfinished);

    const micros = Math.round(durationMs * 1000);
    out.duration = micros / 1e6;
    out.code = (micros - charged.micros) / 1e6;
    return out;
  }

  #addTokens({ input, output }: NonNullable<CallKind['tokens']>): void {
    if (input !== undefined) this.#inputTokens = (this.#inputTokens ?? 0) + input;
    if (output !== undefined) this.#outputTokens = (this.#outputTokens ?? 0) + output;
  }

  #type(name: string): TypeSums {
    const keys = this.registry.type(name);
    const known = this.#types.find((type) => type.keys === keys);
    if (known) return known;
    const type = { keys, charged: [], detailed: [], differs: false };
    this.#types.push(type);
    return type;
  }
}

function sumIn(sums: Sum[], keys: SubtypeKeys): Sum {
  const known = sums.find((sum) => sum.keys === keys);
  if (known) return known;
  const sum = { keys, calls: 0, errors: 0, ms: 0, fullMs: 0 };
  sums.push(sum);
  return sum;
}

function addChargedToDetailed({ charged, detailed }: TypeSums): void {
  for (const { keys, calls, errors, fullMs } of charged) {
    const sum = sumIn(detailed, keys);
    sum.calls += calls;
    sum.errors += errors;
    sum.ms += fullMs;
  }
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

function write(out: Breakdown, type: TypeSums, view: keyof SubtypeKeys, rounder: Rounder): void {
  const sums = type[view];
  const totalKeys = type.keys[view];
  let calls = 0;
  let errors = 0;
  for (const sum of sums) {
    calls += sum.calls;
    errors += sum.errors;
  }
  put(out, totalKeys.calls, calls);
  const totalAt = out.values.length;
  put(out, totalKeys.duration, 0);
  if (errors > 0) put(out, totalKeys.errors, errors);

  const before = rounder.micros;
  for (const sum of sums) {
    const keys = sum.keys[view];
    out.mostOfSubtype = Math.max(out.mostOfSubtype, sum.calls);
    put(out, keys.calls, sum.calls);
    put(out, keys.duration, rounder.next(sum.ms) / 1e6);
  }
  out.values[totalAt] = (rounder.micros - before) / 1e6;
}

function put(out: Breakdown, key: string, value: number): void {
  out.keys.push(key);
  out.values.push(value);
}
