import { defineConfig } from 'vitest/config';

// Many tests start real processes, so the limits only catch a hang.
const patience = { testTimeout: 120_000, hookTimeout: 600_000 };
const needsClickHouse = 'test/clickhouse/**/*.test.ts';

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...patience,
          name: 'main',
          include: ['packages/*/test/**/*.test.ts', 'test/*.test.ts'],
        },
      },
      {
        // Needs Bun, Deno, Prisma, ClickHouse and Chromium, which .ci/run installs.
        test: {
          ...patience,
          name: 'heavy',
          include: ['examples/frameworks/*.test.ts', 'test/browser/*.test.ts', needsClickHouse],
        },
      },
    ],
  },
});
