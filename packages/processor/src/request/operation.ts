// What was asked for, where many things share a route or a name.
import { cut, textOf } from '../../../common/text.js';
import { OPERATION, OTHER } from '../base/names.js';
import type { Attributes } from '../otel/sdk.js';
import * as semconv from '../otel/semconv.js';

const MAX_OPERATIONS = 200;
const MAX_LENGTH = 128;

export function operationOf(attributes: Readonly<Attributes>): string | undefined {
  const given = attributes[OPERATION] ?? semconv.eventOrJob(attributes);
  if (given !== undefined) return textOf(given);
  const type = semconv.graphqlType(attributes);
  const name = type && semconv.graphqlName(attributes);
  return name ? `${type} ${name}` : type;
}

/** Clients choose the names and reports group by them, so only the first ones seen are kept. */
export class Operations {
  readonly #known = new Set<string>();

  bound(operation: string): string {
    const name = cut(operation, MAX_LENGTH);
    if (this.#known.size < MAX_OPERATIONS) this.#known.add(name);
    return this.#known.has(name) ? name : OTHER;
  }
}
