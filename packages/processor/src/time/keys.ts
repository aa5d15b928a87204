import { atLeast, type Check } from '../../../common/check.js';
import { BUILT_IN_TYPES, OTHER } from '../base/names.js';

export interface KeyLimits {
  /** Subtypes of one type, `other` included. Default 32. */
  subtypes?: number;
  /** Distinct aggregate keys stay under this. Default 800. */
  keys?: number;
}

// The least that holds the built-in types.
export const KEY_LIMIT_CHECKS: Record<keyof KeyLimits, Check> = {
  subtypes: atLeast(1),
  keys: atLeast(100),
};

// Each name is counted with its `_detailed` twin, which any later request may need.
const KEYS_A_SUBTYPE = 4;
const KEYS_A_TYPE = 6 + KEYS_A_SUBTYPE;
const TOKEN_KEYS = 2;
const RESERVED_SUBTYPES = 8;

/** Admits names to the aggregate keys, first come first served, until the limits send the rest to `other`. */
export class KeyRegistry {
  /** By type. */
  readonly #subtypes = new Map<string, Set<string>>();
  readonly #maxSubtypes: number;
  /** Subtypes that each built-in type gets, however many keys the user's types have taken. */
  readonly #reservedSubtypes: number;
  #keysLeft: number;

  constructor({ subtypes = 32, keys = 800 }: KeyLimits = {}) {
    for (const type of [...BUILT_IN_TYPES, OTHER]) this.#subtypes.set(type, new Set());
    const free = keys - 1 - TOKEN_KEYS - this.#subtypes.size * KEYS_A_TYPE;
    const oneEach = BUILT_IN_TYPES.length * KEYS_A_SUBTYPE;
    this.#maxSubtypes = subtypes - 1;
    this.#reservedSubtypes = Math.min(RESERVED_SUBTYPES, Math.floor(free / 2 / oneEach));
    this.#keysLeft = free - this.#reservedSubtypes * oneEach;
  }

  type(name: string): string {
    if (!this.#subtypes.has(name) && this.#take(KEYS_A_TYPE)) this.#subtypes.set(name, new Set());
    return this.#subtypes.has(name) ? name : OTHER;
  }

  subtype(type: string, name: string): string {
    const known = this.#subtypes.get(type);
    if (known?.has(name)) return name;
    if (!known || name === OTHER || known.size >= this.#maxSubtypes) return OTHER;
    const isReserved = known.size < this.#reservedSubtypes && BUILT_IN_TYPES.includes(type);
    if (!isReserved && !this.#take(KEYS_A_SUBTYPE)) return OTHER;
    known.add(name);
    return name;
  }

  #take(count: number): boolean {
    if (this.#keysLeft < count) return false;
    this.#keysLeft -= count;
    return true;
  }
}
