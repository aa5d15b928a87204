import { badOption } from '../../../common/check.js';
import { ensure } from '../../../common/ensure.js';
import { Faults, toError } from '../base/faults.js';
import type { Attributes, LogRecord } from '../base/sdk-types.js';
import { toJson } from './json.js';

export type ResourceFilter = (key: string) => boolean;

// These are bulky, and command lines hold secrets.
function defaultFilter(key: string): boolean {
  return key === 'process.pid' || !/^(process|os|telemetry)\./.test(key);
}

/** Makes a function that gives a record's resource as JSON, worked out once for each resource. */
export function resourceSerializer(
  filter: ResourceFilter = defaultFilter,
): (record: LogRecord) => string {
  if (typeof filter !== 'function') throw badOption('resourceFilter', 'a function', filter);
  const faults = new Faults();
  // Keyed by the attributes, not the resource: the SDK replaces them when detection finishes.
  const cache = new WeakMap<Attributes, string>();

  function isKept(key: string): boolean {
    try {
      return filter(key);
    } catch (thrown) {
      const { message } = toError(thrown);
      faults.report('filter', `resourceFilter threw (${message}), so "${key}" is left out.`);
      return false;
    }
  }

  return ({ resource: { attributes } }) => {
    const kept = (): unknown =>
      Object.fromEntries(Object.entries(attributes).filter(([key]) => isKept(key)));
    return ensure(cache, attributes, () => toJson(kept()));
  };
}
