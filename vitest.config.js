import { defineConfig } from 'vitest/config';
import { sourceAlias } from './scripts/source-alias.js';
import { hookTests, reactCompiler } from './test/support/hook-config.js';

const project = (name, test) => ({ extends: true, test: { name, ...test } });

/** The reading of text must not depend on the machine, so it is also tested on two unusual ones. */
const onMachine = (TZ, LC_ALL) =>
  project(`${LC_ALL} in ${TZ}`, {
    include: ['test/core/{numbers,dates,intl,text,machine}.test.js'],
    env: { TZ, LC_ALL },
  });

export default defineConfig({
  plugins: [reactCompiler(19)],
  resolve: { alias: sourceAlias },
  test: {
    // Vitest leaves a core free, which on a small machine is half of them.
    maxWorkers: '100%',
    // With all their cases, the property tests come near a minute on a busy machine.
    testTimeout: process.env.ALL_CASES ? 300_000 : 60_000,
    hookTimeout: 60_000,
    restoreMocks: true,
    setupFiles: ['test/support/setup.js'],
    projects: [
      project('core', { include: ['test/core/*.test.js'], exclude: ['**/machine.test.js'] }),
      onMachine('Pacific/Kiritimati', 'sv_SE'),
      onMachine('America/St_Johns', 'tr_TR'),
      project('hooks', hookTests(19)),
      {
        ...project('hooks, lite', {
          ...hookTests(19, 'lite'),
          exclude: ['**/{background,cells,edits,lite,one-table}.test.jsx'],
        }),
        resolve: { alias: { 'use-sorted-rows': sourceAlias['use-sorted-rows/lite'] } },
      },
      project('package', { include: ['test/{package,docs}/*.test.js'], hookTimeout: 600_000 }),
    ],
  },
});
