/** Stands in for the object that `get` returns, and calls `get` only as that object is used. */
export function lazy<Value extends object>(get: () => Value): Value {
  const traps = Object.getOwnPropertyNames(Reflect).map((name) => [
    name,
    (_: object, ...args: unknown[]) => Reflect.get(Reflect, name)(get(), ...args),
  ]);
  return new Proxy({} as Value, Object.fromEntries(traps));
}
