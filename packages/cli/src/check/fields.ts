import { Schema } from '../../../common/clashes.js';
import { formatCount } from '../base/format.js';
import { error, type Place, type Problem } from './problem.js';

/** Elasticsearch's default for one index. */
const MAX_FIELDS = 1000;
/** Far past the limit, more keys would only cost memory. */
const MAX_REMEMBERED = 100_000;

/** The keys that one service has used. A log store makes one schema of them all, so lines can clash with each other. */
export class Fields {
  readonly #schema = new Schema<Place>(MAX_REMEMBERED);

  add(key: string, place: Place): Problem[] {
    const { keys } = this.#schema;
    if (keys.has(key) || keys.size >= MAX_REMEMBERED) return [];
    const other = this.#schema.add(key, place);
    return [
      ...(other === undefined ? [] : [this.#clash(key, other, place)]),
      ...(keys.size === MAX_FIELDS + 1 ? [tooMany(key)] : []),
    ];
  }

  #clash(key: string, other: string, place: Place): Problem {
    const { file, line } = this.#schema.keys.get(other) ?? place;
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
