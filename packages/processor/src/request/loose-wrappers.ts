import type { ReadableSpan } from '../otel/sdk.js';

/**
 * These instrumentations do not make their span active, so the driver's span comes out as its
 * sibling, and each query would count twice. These are the two spans' scopes.
 */
const PAIRS = [
  {
    wrapper: '@opentelemetry/instrumentation-mongoose',
    driver: '@opentelemetry/instrumentation-mongodb',
  },
];

export function isLooseWrapper(span: ReadableSpan): boolean {
  return driverOf(span) !== undefined;
}

function driverOf({ instrumentationScope }: ReadableSpan): string | undefined {
  return PAIRS.find(({ wrapper }) => wrapper === instrumentationScope.name)?.driver;
}

/** A request's open wrappers that have not met their driver's span yet. */
export class LooseWrappers<Member extends { span: ReadableSpan | undefined }> {
  readonly #waiting = new Set<Member>();

  add(wrapper: Member): void {
    this.#waiting.add(wrapper);
  }

  remove(wrapper: Member): void {
    this.#waiting.delete(wrapper);
  }

  /** Any pairing gives the same record, as a paired wrapper vanishes: take the oldest. */
  claim(driver: ReadableSpan): Member | undefined {
    const [wrapper] = this.#waiting;
    const driverScope = wrapper?.span && driverOf(wrapper.span);
    if (!wrapper || driverScope !== driver.instrumentationScope.name) return undefined;
    this.#waiting.delete(wrapper);
    return wrapper;
  }
}
