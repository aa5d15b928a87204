// Chooses the requests that get a live line: the app's own, once each.
import { plural } from '../base/format.js';
import { isAsset, routeOf } from '../base/routes.js';
import { type Attributes, durationOf, ELAPSED } from '../base/spec.js';

/** A proxy's line may reach the log just before that of the request which it passed on. */
const DELAY_MS = 100;
const MAX_RECENT = 1000;
const IMAGE = /\.(avif|gif|jpe?g|png|svg|webp)$/;

/** Of a request that has ended, or that is stuck. */
export interface Line {
  traceId: unknown;
  attributes: Attributes;
}

export class Feed {
  readonly #waiting: Line[][] = [];
  #recent: Line[] = [];
  #assets = 0;
  #doubles = 0;

  constructor(private readonly show: (requests: Attributes[]) => void) {}

  add(records: Line[]): void {
    this.#recent = [...this.#recent.slice(-MAX_RECENT), ...records];
    this.#waiting.push(records);
    setTimeout(() => this.#showNext(), DELAY_MS).unref();
  }

  /** Shows what is still waiting. Returns a sentence about what was left out, if anything was. */
  end(): string | undefined {
    while (this.#waiting.length > 0) this.#showNext();
    const parts = [
      this.#assets && `${plural(this.#assets, 'request')} for assets or of a dev tool's own`,
      this.#doubles && `${plural(this.#doubles, 'request')} that a proxy only passed on`,
    ].filter(Boolean);
    return parts.length > 0 ? `Not shown above: ${parts.join(', and ')}.` : undefined;
  }

  #showNext(): void {
    const shown: Attributes[] = [];
    for (const record of this.#waiting.shift() ?? []) {
      if (isNoise(record.attributes)) this.#assets++;
      else if (this.#isDouble(record)) this.#doubles++;
      else shown.push(record.attributes);
    }
    if (shown.length > 0) this.show(shown);
  }

  /** A proxy may take a prefix off the path. Of several in a row, the innermost is the quickest. */
  #isDouble({ traceId, attributes: outer }: Line): boolean {
    if (!traceId || !mayBeProxy(outer)) return false;
    return this.#recent.some(
      ({ traceId: other, attributes: inner }) =>
        other === traceId &&
        inner['http.request.method'] === outer['http.request.method'] &&
        String(outer['url.path']).endsWith(String(inner['url.path'])) &&
        (!mayBeProxy(inner) || (durationOf(inner) ?? 0) < (durationOf(outer) ?? 0)),
    );
  }
}

/** An image may be computed by the app, and a failure is worth seeing whatever its path. */
function isNoise(attributes: Attributes): boolean {
  if (attributes['request.outcome'] === 'error' || ELAPSED in attributes) return false;
  const isFile = !routeOf(attributes) && (durationOf(attributes) ?? 0) < 0.05;
  return isAsset(attributes) || (isFile && IMAGE.test(String(attributes['url.path'])));
}

function mayBeProxy(attributes: Attributes): boolean {
  return !routeOf(attributes) && attributes['http.total.calls'] === 1;
}
