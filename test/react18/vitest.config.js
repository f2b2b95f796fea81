import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { sourceAlias } from '../../scripts/source-alias.js';
import { hookTests, reactCompiler } from '../support/hook-config.js';

// An npm alias cannot give react-dom its own React, so React 18 is installed in this folder.
const local = [
  'react',
  'react-dom',
  'react-compiler-runtime',
  '@testing-library/react',
  '@testing-library/user-event',
].map((name) => [name, fileURLToPath(new URL(`node_modules/${name}`, import.meta.url))]);
const tests = hookTests(18);

export default defineConfig({
  plugins: [reactCompiler(18)],
  resolve: { alias: { ...sourceAlias, ...Object.fromEntries(local) } },
  test: {
    ...tests,
    setupFiles: ['test/support/setup.js', ...tests.setupFiles],
    restoreMocks: true,
    testTimeout: 60_000,
  },
});
