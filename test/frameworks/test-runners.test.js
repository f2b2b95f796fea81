import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { codeBlocks } from '../../scripts/pages.js';
import { APP } from './support/paths.js';
import { writeApp } from './support/small-app.js';

const example = (name) => readFileSync(join(APP, name), 'utf8');
const config = (name) => ({
  [name]: codeBlocks('docs/testing.md', 'js').find((code) => code.startsWith(`// ${name}\n`)),
});

/** Runs a test runner in an app that has the first table, and gives what it printed. */
function run(command, files) {
  const cwd = dirname(writeApp({ 'FirstTable.tsx': example('FirstTable.tsx'), ...files }));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const { stdout, stderr } = spawnSync('npx', ['--no', '--', ...command], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  });
  return stdout + stderr;
}

test("the docs' test passes in Vitest, with nothing in the console", () => {
  const output = run(['vitest', 'run'], {
    'FirstTable.test.tsx': example('FirstTable.test.tsx'),
    ...config('vitest.config.mjs'),
  });
  expect(output).toMatch(/Tests +1 passed \(1\)/);
  expect(output).not.toMatch(/stderr|Error/);
});

test("the docs' test passes in Jest, with nothing in the console", () => {
  const output = run(['jest'], {
    'package.json': '{}',
    'empty.cjs': '',
    'FirstTable.test.tsx': example('FirstTable.test.tsx').replace("'vitest'", "'@jest/globals'"),
    ...config('jest.config.cjs'),
    ...config('babel.config.cjs'),
  });
  expect(output).toMatch(/Tests: +1 passed, 1 total/);
  expect(output).not.toContain('console.');
});

test("the docs' walk passes on a table, and fails on an order that does not last", () => {
  const walk = (columns) =>
    run(['vitest', 'run', '--testTimeout=60000'], {
      'vitest.config.mjs': 'export default {};',
      'paging.test.ts': example('paging.test.ts'),
      'task-columns.ts': columns,
      'db.ts': `${example('db.ts')}
        await db.exec(\`CREATE TABLE tasks AS SELECT n AS id, 'Task ' || n % 7 AS title,
          (ARRAY['done', 'todo', NULL])[n % 3 + 1] AS status FROM generate_series(1, 30) n\`);`,
    });
  const columns = example('task-columns.ts');
  expect(walk(columns)).toMatch(/Tests +4 passed \(4\)/);
  expect(walk(columns.replace("'tasks.title'", "{ sql: 'random()' }"))).toMatch(
    /Tests +2 failed \| 2 passed/,
  );
});
