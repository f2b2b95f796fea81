import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function rulesBrokenBy(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

test.each([
  ['upward', 'core/ordering/slots.ts', `export * from '../rank/arrange.js';`],
  ['upward, of a type', 'core/arrays/pick.ts', `export type { Key } from '../keys/key.js';`],
  ['upward, from a file', 'core/comparator.ts', `export * from './table/hold.js';`],
  [
    'upward, from a subfolder',
    'core/detect/kinds/date.ts',
    `export * from '../../rank/arrange.js';`,
  ],
  ['within a layer', 'core/read/pin.ts', `export * from '../server/to-sql.js';`],
  ['of detection', 'core/table/hold.ts', `export * from '../detect/detect.js';`],
  ['of a fast path', 'hooks/headers.ts', `export * from '../core/fast-paths/rank.js';`],
  ['of an engine', 'hooks/table/use-table.ts', `export * from '../../core/full-engine.js';`],
  ['of React', 'core/table/hold.ts', `export * from 'react';`],
  ['from a part that has no layer', 'core/new/file.ts', `export * from '../memo.js';`],
])('lint refuses an import %s', async (_, file, code) => {
  expect(await rulesBrokenBy(`src/${file}`, code)).toContain('no-restricted-imports');
});

test('lint refuses a cycle within a folder', async () => {
  const code = `export * from './pick.js';`;
  expect(await rulesBrokenBy('src/core/arrays/steps.ts', code)).toEqual(['import-x/no-cycle']);
});

test('lint allows an import from a layer above', async () => {
  const code = `export * from '../arrays/pick.js';`;
  expect(await rulesBrokenBy('src/core/table/hold.ts', code)).toEqual([]);
});
