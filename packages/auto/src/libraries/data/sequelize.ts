// The wait for Sequelize's pool. Its queries are those of its driver.

import type { Library } from '../../instrument/library.js';
import { covers } from '../../instrument/library.js';
import { rows } from '../../instrument/methods.js';
import { detached, wait } from '../../instrument/wrappers.js';
import { anyPoolWait, poolWait, systemOfDialect } from './describe.js';

const MANAGER = rows({
  file: 'lib/dialects/abstract/connection-manager.js',
  on: 'prototype',
  methods: {
    getConnection: wait(({ dialectName }) => poolWait({ system: systemOfDialect(dialectName) })),
  },
});

const POOL = rows({
  on: 'Pool.prototype',
  methods: { acquire: wait(anyPoolWait), release: detached, destroy: detached },
});

export const sequelize: Library = {
  name: 'sequelize',
  packages: [covers('sequelize', '>=4 <7', MANAGER), covers('sequelize-pool', '>=2 <9', POOL)],
};
