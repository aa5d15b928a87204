// The official instrumentation is not used: its span for the wait is not that of a call.

import type { Library } from '../../instrument/library.js';
import { library } from '../../instrument/library.js';
import { rows, type Wrapper } from '../../instrument/methods.js';
import { detached, wait } from '../../instrument/wrappers.js';
import { anyPoolWait } from './describe.js';

/** The pool handles the promise of each request that it queues, so one that times out is not raised. */
const acquire: Wrapper = (original, kit) => {
  const waiting = wait(anyPoolWait)(original, kit);
  return function (...args) {
    const { pending } = this;
    const promise = waiting.apply(this, args);
    if (this.pending > pending) promise.catch(() => {});
    return promise;
  };
};

const methods = { acquire, release: detached, destroy: detached };

export const genericPool: Library = library(
  'generic-pool',
  '>=2.4 <4',
  rows({ on: 'Pool.prototype', methods }),
);
