import type { Context, ContextManager, Tracer } from '@opentelemetry/api';

// biome-ignore lint/suspicious/noExplicitAny: a wrapper takes whatever the original does
export type AnyFunction = (this: any, ...args: any[]) => any;

/** Where spans and the active context come from: the preload's SDK, or the app's. */
export interface Tracing {
  /** Pass the parent context to `startSpan`: the API's global one may be another SDK's. */
  readonly tracer: Tracer;
  readonly context: Pick<ContextManager, 'active' | 'with' | 'bind'>;
  /** Adds the trace headers of `context` to `headers`. */
  inject(context: Context, headers: Record<string, string>): void;
  /** The context that incoming `headers` continue, with nothing of the active one. */
  extract(headers: object): Context;
}

/** All that a library's file needs. Nothing that goes through it can throw into the app. */
export interface Kit extends Tracing {
  /** Whether requests for this path get no line. */
  ignoresPath(path: string): boolean;
  /** Resolves once the records so far have left the process, or a collector has had `maxMillis`. */
  flush(maxMillis?: number): Promise<void>;
  /** Where the context manager keeps the context, if it is OpenTelemetry's usual one. */
  storage(): { withScope(context: Context): unknown } | undefined;
  /** Whether the library of that name is turned on. */
  isOn(name: string): boolean;
  /** Reports a fault of ours, once. */
  fault(error: unknown): undefined;
  /** `action`, made to report what it throws, once, and return `undefined`. */
  guard<Args extends unknown[], Result>(
    action: (...args: Args) => Result,
  ): (...args: Args) => Result | undefined;
  /** Listens to a diagnostics channel, under `guard`. */
  subscribe<Message>(channel: string, listener: (message: Message) => void): void;
  /**
   * Replaces a method, keeping its kind, name, length and properties. Throws if there is none.
   * The replacement is not guarded, as the original's errors must pass: guard your own part of it.
   */
  wrap(owner: object, method: PropertyKey, replace: (original: AnyFunction) => AnyFunction): void;
}
