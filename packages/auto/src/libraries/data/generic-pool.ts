// The official instrumentation is not used: its span for the wait is not that of a call.
import type { Library } from '../../instrument/library.js';
import { rows } from '../../instrument/methods.js';
import { detached, wait } from '../../instrument/wrappers.js';
import { anyPoolWait } from './describe.js';

const methods = { acquire: wait(anyPoolWait), release: detached, destroy: detached };

export const genericPool: Library = {
  name: 'generic-pool',
  packages: [
    {
      name: 'generic-pool',
      versions: '>=2.4 <4',
      patches: [rows({ on: 'Pool.prototype', methods })],
    },
  ],
};
