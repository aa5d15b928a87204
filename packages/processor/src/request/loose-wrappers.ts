import type { ReadableSpan } from '../otel/sdk.js';

// The wrapper's instrumentation does not make its span active, so the driver's span comes out as its
// sibling, and each query would count twice.
const WRAPPER_SCOPE = '@opentelemetry/instrumentation-mongoose';
const DRIVER_SCOPE = '@opentelemetry/instrumentation-mongodb';

export function isLooseWrapper(span: ReadableSpan): boolean {
  return span.instrumentationScope.name === WRAPPER_SCOPE;
}

/** A request's open wrappers that have not met their driver's span yet. */
export class LooseWrappers<Member> {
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
    if (!wrapper || driver.instrumentationScope.name !== DRIVER_SCOPE) return undefined;
    this.#waiting.delete(wrapper);
    return wrapper;
  }
}
