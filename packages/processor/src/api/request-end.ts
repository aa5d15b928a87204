import { append, count, error, max, min, set } from './fields.js';
import { ids, logger, type RequestIds } from './ids.js';
import { measure, record, run, start } from './spans.js';

type Malformed = '' | `.${string}` | `${string}.` | `${string}..${string}`;

/** A literal key with an empty part does not compile. */
type Key<K extends string> = K extends Malformed ? never : K;

type Fields<F> = F extends readonly unknown[] | ((...args: never[]) => unknown) | Date
  ? F
  : F extends object
    ? { [K in keyof F]: K extends Malformed ? never : Fields<F[K]> }
    : F;

/** A promise stays as it is; any other thenable is run, and gives a promise. */
type Observed<T> = T extends PromiseLike<infer U> ? (T extends Promise<U> ? T : Promise<U>) : T;

interface RequestEnd {
  /** @example requestEnd.set('user.id', 42) */
  set<K extends string>(key: Key<K>, value: unknown): void;
  /** @example requestEnd.set({ user: { id: 42 } }) */
  set<F extends object>(fields: F & Fields<F>): void;
  /** @example requestEnd.count('cache.misses') */
  count<K extends string>(key: Key<K>, by?: number): void;
  /** @example requestEnd.append('flags', 'new-checkout') */
  append<K extends string>(key: Key<K>, value: unknown): void;
  /** @example requestEnd.max('batch.largest', rows.length) */
  max<K extends string>(key: Key<K>, value: number): void;
  /** @example requestEnd.min('quota.left', quota) */
  min<K extends string>(key: Key<K>, value: number): void;
  /**
   * Puts a thrown value on the record. The outcome still follows the response.
   * @example try { await charge() } catch (error) { requestEnd.error(error) }
   */
  error(thrown: unknown): void;
  /**
   * Times `fn` as a call.
   * @example const user = await requestEnd.measure('ldap', 'search', () => ldap.search(name))
   */
  measure<T>(type: string, subtype: string, fn: () => T): Observed<T>;
  /**
   * Starts a call, and returns the function that stops it. Give that an Error if the call failed.
   * @example const stop = requestEnd.start('soap', 'quote'); client.quote(id, (error) => stop(error))
   */
  start(type: string, subtype: string): (error?: unknown) => void;
  /**
   * Adds a call that has just ended.
   * @example requestEnd.record('search', 'query', response.took / 1000)
   */
  record(type: string, subtype: string, seconds: number): void;
  /**
   * Runs `fn` as a request of its own.
   * @example await requestEnd.run('send-invoices', sendInvoices)
   */
  run<T>(name: string, fn: () => T): Observed<T>;
  /** @example response.setHeader('x-request-id', requestEnd.ids()?.requestId ?? '') */
  ids(): RequestIds | undefined;
  /**
   * A child of `base` that carries the request's ids and route; outside a request, `base`.
   * @example requestEnd.logger(pino).info('charging the card')
   */
  logger<L extends { child(bindings: object): unknown }>(base: L): L;
}

/** Adds to the current request's record, from any depth. Outside a request it does no harm. */
export const requestEnd: RequestEnd = {
  set,
  count,
  append,
  max,
  min,
  error,
  measure: measure as RequestEnd['measure'],
  start,
  record,
  run: run as RequestEnd['run'],
  ids,
  logger,
};
