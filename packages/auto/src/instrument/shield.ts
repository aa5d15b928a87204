import type { AnyFunction, Kit } from './kit.js';

/** What the original has done during the wrapper's call. */
interface Attempt {
  outcome?: { readonly result: unknown } | { readonly error: unknown };
}

/**
 * Wraps `original` with someone else's wrapper. If the wrapper itself throws, the app still gets
 * what the original returns or throws, and the original still runs exactly once.
 */
export function shield(
  original: AnyFunction,
  wrap: (original: AnyFunction) => AnyFunction,
  { fault }: Kit,
): AnyFunction {
  let current: Attempt | undefined;

  // Proxies, so that properties, `length` and `new` pass through both ways.
  const tracked = new Proxy(original, {
    apply(target, self, args) {
      const attempt = current ?? {};
      try {
        attempt.outcome = { result: Reflect.apply(target, self, args) };
        return attempt.outcome.result;
      } catch (error) {
        attempt.outcome = { error };
        throw error;
      }
    },
  });
  return new Proxy(wrap(tracked), {
    apply(wrapper, self, args) {
      const outer = current;
      const attempt: Attempt = {};
      current = attempt;
      try {
        return Reflect.apply(wrapper, self, args);
      } catch (thrown) {
        const { outcome } = attempt;
        if (!outcome || !('error' in outcome) || outcome.error !== thrown) fault(thrown);
        if (!outcome) return Reflect.apply(original, self, args);
        if ('error' in outcome) throw outcome.error;
        return outcome.result;
      } finally {
        current = outer;
      }
    },
  });
}
