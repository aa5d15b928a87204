import { ensure } from './ensure.js';

/**
 * Elasticsearch reads `url.path` as the field `path` of an object `url`. It rejects a record in
 * which `url` has a value, even if the other key came in an earlier record.
 */
export class Schema<Note> {
  /** Each key so far, with what was noted of it. */
  readonly keys: Map<string, Note> = new Map();
  readonly #keyByPrefix = new Map<string, string>();

  constructor(private readonly maxKeys: number) {}

  /** Takes a new key, and returns an earlier one that clashes with it. */
  add(key: string, note: Note): string | undefined {
    const prefixes = [...key.matchAll(/\./g)].map(({ index }) => key.slice(0, index));
    const other = this.#keyByPrefix.get(key) ?? prefixes.find((prefix) => this.keys.has(prefix));
    if (this.keys.size >= this.maxKeys) return other;
    this.keys.set(key, note);
    for (const prefix of prefixes) ensure(this.#keyByPrefix, prefix, () => key);
    return other;
  }
}
