/** A value for each object, which the app cannot see, and which is garbage when the object is. */
export interface Slot<Value> {
  get(owner: object): Value | undefined;
  set(owner: object, value: Value): void;
}

/** A subclass of this adds its fields to the object that it is given. */
class Given {
  constructor(owner: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose
    return owner;
  }
}

/** A private field is as invisible as a WeakMap entry, which took 5 µs a span: 4% of a live request. */
export function createSlot<Value>(): Slot<Value> {
  return class Field extends Given {
    #value: Value | undefined;

    static get(owner: object): Value | undefined {
      return #value in owner ? owner.#value : undefined;
    }

    static set(owner: object, value: Value): void {
      (#value in owner ? owner : new Field(owner)).#value = value;
    }
  };
}
