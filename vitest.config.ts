import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { sdk3 } from './test/libraries/sdk3/project.ts';

// Many tests start real processes, so the limits only catch a hang.
const patience = { testTimeout: 120_000, hookTimeout: 600_000 };

export default defineConfig({
  test: {
    globalSetup: 'test/support/conda.mjs',
    // Many tests mostly wait for a child process, so there are more workers than cores.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        test: {
          ...patience,
          name: 'main',
          include: ['packages/*/test/**/*.test.ts', 'test/*.test.ts'],
          exclude: ['**/node_modules/**', '**/*.heavy.test.ts'],
        },
      },
      {
        // These install packages, start dozens of processes, or need what .ci/run installs.
        test: {
          ...patience,
          name: 'heavy',
          include: [
            '**/*.heavy.test.ts',
            'examples/frameworks/*.test.ts',
            'test/browser/*.test.ts',
            'test/clickhouse/*.test.ts',
            'test/libraries/*/*.test.ts',
          ],
        },
      },
      { test: { ...patience, ...sdk3 } },
    ],
  },
});
