import { comparator, isSorted, parseSort, sortIndices, sortRows } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { asc, desc } from '../support/order.js';

const rows = [
  { age: 30, size: 'L', owner: { name: 'Cleo' }, '-x': 2 },
  { age: 41, size: 'S', owner: { name: 'Abe' }, '-x': 3 },
  { age: 30, size: 'M', owner: { name: 'Bo' }, '-x': 1 },
];
const columns = [
  'age',
  { id: 'size', order: ['S', 'M', 'L'] },
  { id: 'who', value: (row) => row.owner.name },
  { id: '-x', sortable: false },
];

test.each([
  ['ids as paths', parseSort('-age,owner.name'), undefined, [1, 2, 0]],
  ['an id that starts with a minus', [asc('-x')], undefined, [2, 0, 1]],
  ["the columns' orderings", [desc('size')], columns, [0, 2, 1]],
  ["the columns' accessors", [asc('age'), asc('who')], columns, [2, 0, 1]],
  [
    'only sortable columns',
    [asc('-x'), asc('owner.name'), '-x', null, desc('age')],
    columns,
    [1, 0, 2],
  ],
  ['nothing, without a state', undefined, columns, [0, 1, 2]],
])('a sort state sorts by %s', (_, sort, columns, expected) => {
  const sorted = expected.map((index) => rows[index]);
  expect(sortIndices(rows, sort, { columns })).toEqual(expected);
  expect(sortRows(rows, sort, { columns })).toEqual(sorted);
  expect(rows.toSorted(comparator(sort, { columns, rows }))).toEqual(sorted);
  expect([isSorted(sorted, sort, { columns }), isSorted(rows, sort, { columns })]).toEqual([
    true,
    !sort,
  ]);
});

test('of a repeated parameter, the first counts', () =>
  expect([parseSort(['-age', 'size']), parseSort([])]).toEqual([[desc('age')], []]));

test('with columns, rules that are no state are skipped with a warning', () => {
  expect(sortIndices(rows, ['-age'], { columns })).toEqual([0, 1, 2]);
  expect(console.warn).toHaveBeenCalledWith(expect.stringMatching(/"-age".*skipped/));
});

test('a rule with an id and a compare still gets whole rows', () =>
  expect(sortIndices(rows, { id: 'oldest', compare: (a, b) => b.age - a.age })).toEqual([1, 0, 2]));
