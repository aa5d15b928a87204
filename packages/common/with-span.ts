import { type Context, type Span, trace } from '@opentelemetry/api';

/**
 * Some values over those of another context. The API's own class assigns three functions to each
 * instance. V8 puts those in its old generation, from where they keep the whole request alive until
 * a full collection: 60 MB more for a loaded server (Node 24).
 */
class LightContext implements Context {
  constructor(
    private readonly base: Context,
    private readonly entries: readonly (readonly [key: symbol, value: unknown])[] = [],
  ) {}

  getValue(key: symbol): unknown {
    for (const entry of this.entries) if (entry[0] === key) return entry[1];
    return this.base.getValue(key);
  }

  setValue(key: symbol, value: unknown): Context {
    const others = this.entries.filter((entry) => entry[0] !== key);
    return new LightContext(this.base, [[key, value], ...others]);
  }

  deleteValue(key: symbol): Context {
    return this.setValue(key, undefined);
  }
}

/** In place of `trace.setSpan`, wherever that would run for each request. */
export function withSpan(context: Context, span: Span): Context {
  return trace.setSpan(context instanceof LightContext ? context : new LightContext(context), span);
}
