import type { ReadableSpan } from '../otel/sdk.js';

/**
 * These instrumentations do not make their span active, so the driver's span comes out as its
 * sibling, and each query would count twice. Maps the wrapper's scope to the driver's.
 */
const DRIVER_OF = new Map([
  ['@opentelemetry/instrumentation-mongoose', '@opentelemetry/instrumentation-mongodb'],
]);

export function isLooseWrapper(span: ReadableSpan): boolean {
  return DRIVER_OF.has(span.instrumentationScope.name);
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
    const driverScope = wrapper?.span && DRIVER_OF.get(wrapper.span.instrumentationScope.name);
    if (!wrapper || driverScope !== driver.instrumentationScope.name) return undefined;
    this.#waiting.delete(wrapper);
    return wrapper;
  }
}
