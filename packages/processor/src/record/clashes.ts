// Elasticsearch reads `url.path` as the field `path` of an object `url`. It rejects a record in
// which `url` has a value, even if the other key came in an earlier record.
import type { Faults } from '../base/faults.js';
import { BUILT_IN_TYPES } from '../base/names.js';
import type { Attributes } from '../otel/sdk.js';

/** Keys that some record will have, even if this one does not. */
const USUAL_KEYS = [
  ...BUILT_IN_TYPES.map((type) => `${type}.total.calls`),
  ...['type', 'message', 'stacktrace', 'code', 'cause'].map((name) => `exception.${name}`),
  ...['id', 'name', 'outcome', 'duration', 'operation'].map((name) => `request.${name}`),
  ...['repeated.calls', 'slowest.duration', 'loop.held', 'hot.site'].map(
    (name) => `request.${name}`,
  ),
  'client.address',
  'code.duration',
  'error.type',
  'http.request.method',
  'http.response.status_code',
  'http.route',
  'url.path',
  'url.query',
];
const MAX_KEYS = 2000;

type Warner = (attributes: Attributes, isAppField: (key: string) => boolean) => void;

/** Warns once if a field of the app's is a prefix of another key, or has one as its prefix. */
export function createClashWarner(faults: Faults): Warner {
  /** Each key seen so far, and whether it is the app's. */
  const keys = new Map<string, boolean>();
  const keyByPrefix = new Map<string, string>();
  let hasWarned = false;

  /** Returns a key that clashes with the new one. */
  function add(key: string, isApps: boolean): string | undefined {
    let other = keyByPrefix.get(key);
    const hasRoom = keys.size < MAX_KEYS;
    if (hasRoom) keys.set(key, isApps);
    for (let dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', dot + 1)) {
      const prefix = key.slice(0, dot);
      if (keys.has(prefix)) other ??= prefix;
      if (hasRoom && !keyByPrefix.has(prefix)) keyByPrefix.set(prefix, key);
    }
    return other !== undefined && (isApps || keys.get(other)) ? other : undefined;
  }

  for (const key of USUAL_KEYS) add(key, false);

  return (attributes, isAppField) => {
    if (hasWarned) return;
    const clashes: string[] = [];
    for (const key in attributes) {
      const other = keys.has(key) ? undefined : add(key, isAppField(key));
      if (other) clashes.push(`${JSON.stringify(key)} with ${JSON.stringify(other)}`);
    }
    if (clashes.length === 0) return;
    hasWarned = true;
    faults.report(
      'clash',
      `field names clash: ${clashes.join(', ')}. The fields are kept, but Elasticsearch and ` +
        'OpenSearch reject a key that is both a value and a prefix. Give yours a prefix, such as "app.".',
    );
  };
}
