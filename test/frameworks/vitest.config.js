import { defineConfig } from 'vitest/config';

// No alias to the source: these tests get the packed package, as an app does.
export default defineConfig({
  test: {
    include: ['test/frameworks/*.test.js'],
    globalSetup: 'test/frameworks/support/build-app.js',
    setupFiles: ['test/support/setup.js'],
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
});
