import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const withBuild = {
  globalSetup: 'test/e2e/support/build.ts',
  testTimeout: 90_000,
  hookTimeout: 300_000,
};

export default defineConfig({
  base: './',
  test: {
    testTimeout: 30_000,
    maxWorkers: Math.min(4, availableParallelism()),
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/e2e/**'] },
      },
      {
        extends: true,
        test: {
          name: 'components',
          pool: 'vmThreads',
          include: ['test/**/*.test.tsx'],
          environment: 'jsdom',
        },
      },
      {
        test: {
          ...withBuild,
          name: 'browser',
          include: ['test/e2e/*.test.ts'],
          expect: { poll: { timeout: 15_000 } },
        },
      },
      { test: { ...withBuild, name: 'firefox', include: ['test/e2e/firefox/*.test.ts'] } },
      { test: { ...withBuild, name: 'webkit', include: ['test/e2e/webkit/*.test.ts'] } },
      {
        test: {
          ...withBuild,
          name: 'hosts',
          include: ['test/e2e/hosts/*.test.ts'],
          expect: { poll: { timeout: 15_000 } },
        },
      },
      { test: { name: 'package', include: ['test/e2e/package/*.test.ts'], testTimeout: 600_000 } },
    ],
  },
});
