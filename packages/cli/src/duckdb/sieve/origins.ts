// Most logs come from one service on one host. Where that is known, DuckDB reads no resources, and
// keeps no host for each record, which takes 5% off a report's query.
import type { Attributes } from '../../base/spec.js';
import { canBeQuoted } from '../quote.js';

export interface Origin {
  service: string;
  host: string;
}

/** Each process has a resource of its own, and they must all fit in a pattern. */
const MAX_CHARACTERS = 2000;

/** The resources of the lines so far, for as long as they are few. */
export class Origins {
  /** As JSON. Undefined once they may be anything. */
  resources: Set<string> | undefined = new Set();
  readonly #all: Origin[] = [];
  #characters = 0;

  /** Returns whether `resources` has changed. */
  learn(resource: Attributes | undefined, line: string): boolean {
    if (!this.resources) return false;
    const json = JSON.stringify(resource ?? {});
    const isSpeltSo = !resource || line.includes(json);
    if (isSpeltSo && this.resources.has(json)) return false;
    const { 'service.name': service = '', 'host.name': host = '' } = resource ?? {};
    this.#characters += json.length;
    if (isSpeltSo && isName(service) && isName(host) && this.#characters <= MAX_CHARACTERS) {
      this.resources.add(json);
      this.#all.push({ service, host });
    } else {
      this.resources = undefined;
    }
    return true;
  }

  /** Undefined if they are not all known. */
  get known(): Origin[] | undefined {
    return this.resources && this.#all;
  }
}

/** The origin of every line, if there is just one. */
export function onlyOrigin(lists: (Origin[] | undefined)[]): Origin | undefined {
  const [first, ...others] = lists.flat();
  const isSame = (other?: Origin): boolean =>
    other !== undefined && other.service === first?.service && other.host === first.host;
  return others.every(isSame) ? first : undefined;
}

function isName(value: unknown): value is string {
  return typeof value === 'string' && (value === '' || canBeQuoted(value));
}
