import { Schema } from '../../../common/clashes.js';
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
  /** It notes whether each key is the app's. */
  const schema = new Schema<boolean>(MAX_KEYS);
  for (const key of USUAL_KEYS) schema.add(key, false);
  let hasWarned = false;

  return (attributes, isAppField) => {
    if (hasWarned) return;
    const clashes: string[] = [];
    for (const key in attributes) {
      if (schema.keys.has(key)) continue;
      const other = schema.add(key, isAppField(key));
      if (other && (isAppField(key) || schema.keys.get(other)))
        clashes.push(`${JSON.stringify(key)} with ${JSON.stringify(other)}`);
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
