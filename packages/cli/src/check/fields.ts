import { formatCount } from '../base/format.js';
import { error, type Place, type Problem } from './problem.js';

/** Elasticsearch's default for one index. */
const MAX_FIELDS = 1000;
/** Far past the limit, more keys would only cost memory. */
const MAX_REMEMBERED = 100_000;

/** The keys that one service has used. A log store makes one schema of them all, so lines can clash with each other. */
export class Fields {
  readonly #places = new Map<string, Place>();
  /** For each prefix, a key that has it. */
  readonly #prefixes = new Map<string, string>();

  add(key: string, place: Place): Problem[] {
    if (this.#places.has(key) || this.#places.size >= MAX_REMEMBERED) return [];
    this.#places.set(key, place);

    const prefixes = [...key.matchAll(/\./g)].map(({ index }) => key.slice(0, index));
    const other = this.#prefixes.get(key) ?? prefixes.find((prefix) => this.#places.has(prefix));
    for (const prefix of prefixes) if (!this.#prefixes.has(prefix)) this.#prefixes.set(prefix, key);

    return [
      ...(other === undefined ? [] : [this.#clash(key, other, place)]),
      ...(this.#places.size === MAX_FIELDS + 1 ? [tooMany(key)] : []),
    ];
  }

  #clash(key: string, other: string, place: Place): Problem {
    const { file, line } = this.#places.get(other) ?? place;
    const where = file === place.file && line === place.line ? '' : ` (${file}:${line})`;
    return error(
      'clashing-keys',
      `${key} clashes with ${other}${where}: Elasticsearch rejects a key that is both a value and a prefix`,
    );
  }
}

function tooMany(key: string): Problem {
  const limit = formatCount(MAX_FIELDS);
  return error(
    'too-many-fields',
    `${key} takes this service past ${limit} distinct fields, Elasticsearch's limit. Keep ids and paths out of keys`,
  );
}
