import { parseRules, sortRows } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';

const sortCells = (cells, text) =>
  sortRows(
    cells.map((n) => ({ n })),
    parseRules(text),
  ).map(({ n }) => n);

test.each([
  [
    ['n', '/n', 'n asc', 'n asc_nulls_last'],
    [1, 2, null],
  ],
  [
    ['-n', '~n', '!n', '\\n', 'n DESC NULLS LAST'],
    [2, 1, null],
  ],
  [
    ['n desc', 'n desc nulls first', 'n desc_nulls_first'],
    [null, 2, 1],
  ],
  [
    ['n asc nulls first', 'n nulls first', ' n? , n', ['n?', 'n']],
    [null, 1, 2],
  ],
  [['n?'], [null, 2, 1]],
  [['~n?, n'], [1, 2, null]],
  [
    ['', []],
    [2, null, 1],
  ],
])('%j give %j', (spellings, expected) => {
  for (const text of spellings) expect(sortCells([2, null, 1], text)).toEqual(expected);
});

test('suffixes declare a type', () => {
  for (const type of ['int', 'long', 'float', 'double']) {
    expect(sortCells(['x1', '-10', '-5'], `\\n<${type}>`)).toEqual(['-5', '-10', 'x1']);
  }
  expect(sortCells(['x1', 'Feb 1 2020', 'Jan 1 2020'], '/n<date>')).toEqual([
    'Jan 1 2020',
    'Feb 1 2020',
    'x1',
  ]);
});

test.each(['n sideways', 'n<text>', 'n.charAt(1)', '-n desc', '--n', '-', 'n desc nulls'])(
  '%j throws, quoted',
  (term) => {
    expect(() => parseRules(`a,${term}`)).toThrow(`"${term}"`);
  },
);

test('reads any run of white space as one space', () => {
  const gap = ' \t'.repeat(50_000);
  expect(parseRules(`age${gap}desc${gap}nulls${gap}last`)).toEqual(
    parseRules('age desc nulls last'),
  );
  expect(() => parseRules(`age${gap}x`)).toThrow(/cannot read/);
});
