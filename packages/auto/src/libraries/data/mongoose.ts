// mongoose's calls are those of its driver, so the official instrumentation would only add a second
// span to each. What is left is its buffer, where operations wait until it has connected.

import type { AnyFunction, Kit } from '../../instrument/kit.js';
import type { Library, Support } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { rows, type Wrapper } from '../../instrument/methods.js';
import { Work } from '../../instrument/work.js';
import { after, before, bound } from '../../instrument/wrappers.js';
import { connecting } from './describe.js';
import { MONGODB_PACKAGES } from './mongodb.js';

/** A function, or the name of one of the collection's methods, with its arguments. */
type Entry = [AnyFunction | string, unknown];

interface Collection {
  queue: Entry[];
}

const waits = new WeakMap<Entry, Work>();

const addQueue = after((_, kit, { queue }: Collection) => {
  const entry = queue.at(-1);
  if (entry) waits.set(entry, new Work(kit, () => connecting({ system: 'mongodb' })));
});

const doQueue = before((collection: Collection, _, kit) => {
  for (const entry of collection.queue) {
    const work = waits.get(entry);
    if (!work) continue;
    work.end();
    const [method] = entry;
    const action = typeof method === 'function' ? method : Reflect.get(collection, method);
    entry[0] = bound(kit, action, work.caller);
  }
});

/** An operation is removed when it has waited too long. */
const removeQueue: Wrapper = (original) =>
  function (this: Collection, ...args) {
    const entries = [...this.queue];
    const result = original.apply(this, args);
    const removed = entries.find((entry, i) => entry !== this.queue[i]);
    if (removed) waits.get(removed)?.end({ name: 'timeout' });
    return result;
  };

const BUFFER = rows({
  file: 'lib/collection.js',
  on: 'prototype',
  methods: { addQueue, doQueue, 'removeQueue?': removeQueue },
});

/** With `mongodb` turned off, this name alone still records the calls. */
function unlessMongodbIsOn(support: Support): Support {
  const patches = support.patches?.map((patch) => ({
    ...patch,
    apply: (exports: unknown, kit: Kit, version: string) =>
      kit.isOn('mongodb') ? undefined : patch.apply(exports, kit, version),
  }));
  return { ...support, patches };
}

export const mongoose: Library = {
  name: 'mongoose',
  packages: [covers('mongoose', '>=5.7 <10', BUFFER), ...MONGODB_PACKAGES.map(unlessMongodbIsOn)],
};
