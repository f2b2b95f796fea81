import {
  bytes,
  comparator,
  formatSort,
  isSorted,
  sortIndices,
  sortRows,
  sortRowsAsync,
  toggleSort,
  toHasura,
  toOrderBy,
  toSql,
  toSqlPage,
} from 'use-sorted-rows/core';
import { describe, expect, test } from 'vitest';
import { asc, desc } from '../support/order.js';

const tasks = [
  { id: 1, status: 'done', points: 3, goals: 1 },
  { id: 2, status: 'todo', points: 3, goals: null },
  { id: 3, status: 'doing', points: 5, goals: 0 },
  { id: 4, status: 'todo', points: 3, goals: 7 },
];
const status = { id: 'status', order: ['todo', 'doing', 'done'] };
const idsBy = (sort, options) => sortRows(tasks, sort, options).map(({ id }) => id);

describe('a rule that is the id of a column', () => {
  const columns = [status, 'points'];

  test.each([
    ['', { sortFirst: 'status' }, [2, 4, 3, 1]],
    ['', { sortFirst: '-status' }, [1, 3, 2, 4]],
    ['-status', { sortFirst: 'status', tieBreak: '-id' }, [1, 3, 4, 2]],
    ['points', { tieBreak: 'status' }, [2, 4, 1, 3]],
    ['points', { tieBreak: desc('status') }, [1, 2, 4, 3]],
    ['', { tieBreak: 'status' }, [1, 2, 3, 4]],
    ['', { sortFirst: { value: 'status' } }, [3, 1, 2, 4]],
  ])('under the sort %j and %j', (sort, options, ids) => {
    expect(idsBy(sort, { columns, ...options })).toEqual(ids);
  });

  test("brings the column's value though it is not sortable, and not its thenBy", () => {
    const odd = { id: '-odd', value: (task) => task.id % 2, sortable: false, thenBy: '-id' };
    expect(idsBy('', { columns: [odd], sortFirst: '-odd' })).toEqual([2, 4, 1, 3]);
    expect(idsBy('', { columns: [odd], sortFirst: '--odd' })).toEqual([1, 3, 2, 4]);
  });

  test('keeps its groups in order under another column that reads the same path', () => {
    const half = { id: 'half', value: 'id', compare: (a, b) => (a > 2) - (b > 2) };
    expect(idsBy('-id', { columns: [half, 'id'], sortFirst: 'half' })).toEqual([2, 1, 4, 3]);
  });

  test('applies without columns too, as a path', () => {
    expect(idsBy('-points', { sortFirst: 'status', tieBreak: '-id' })).toEqual([3, 1, 4, 2]);
  });
});

describe('thenBy', () => {
  const by = (thenBy) => ({ columns: [{ id: 'points', thenBy }, status, 'id'] });

  test.each([
    ['points', 'goals', [1, 4, 2, 3]],
    ['-points', 'goals', [3, 4, 1, 2]],
    ['-points', '-goals', [3, 1, 4, 2]],
    ['-points', { value: 'goals', blanks: 'first' }, [3, 2, 4, 1]],
    ['points,-id', 'status', [4, 2, 1, 3]],
    ['points,-id', ['status', (task) => task.id], [2, 4, 1, 3]],
  ])('under %j, %j gives %j', (sort, thenBy, ids) => {
    expect(idsBy(sort, by(thenBy))).toEqual(ids);
  });

  test('does not reverse the groups that it names', () => {
    expect(idsBy('-points', { ...by('status'), sortFirst: 'status' })).toEqual([2, 4, 3, 1]);
  });

  test('of two columns may name each other', () => {
    const columns = [
      { id: 'points', thenBy: 'goals' },
      { id: 'goals', thenBy: 'points' },
    ];
    expect(idsBy('points', { columns })).toEqual([1, 4, 2, 3]);
  });

  test('that is no rule names its column', () => {
    expect(() => idsBy('points', by([7]))).toThrow(/points thenBy 1 is 7/);
  });
});

describe('thenBy on a server', () => {
  const columns = [
    { id: 'name', field: 'u.last', thenBy: ['u.first', '-age'] },
    { id: 'age', value: (user) => user.age, field: 'u.years', nullable: false },
  ];

  test('is a field, or the field of a column', () => {
    expect(toSql('-name', columns).sql).toBe(
      'ORDER BY "u"."last" DESC NULLS LAST, "u"."first" DESC NULLS LAST, "u"."years" ASC',
    );
  });

  test('gives a query builder each field once', () => {
    expect(toHasura('name,age', columns)).toEqual([
      { u: { last: 'asc_nulls_last' } },
      { u: { first: 'asc_nulls_last' } },
      { u: { years: 'desc' } },
    ]);
  });

  test.each([
    (row) => row.first,
    { value: 'first', compare: () => 0 },
    { value: 'size', type: bytes },
    'initial',
  ])('refuses %s, and names the column', (thenBy) => {
    const columns = [
      { id: 'name', thenBy },
      { id: 'initial', value: (row) => row.first[0] },
    ];
    const toPage = (...given) => toSqlPage(...given, { tieBreak: 'id', size: 1 });
    for (const write of [toSql, toOrderBy, toHasura, toPage])
      expect(() => write('name', columns)).toThrow(/"name" has a thenBy that needs a function/);
  });
});

test('whatever takes a sort takes its text', async () => {
  const columns = ['points', status];
  const [text, keys] = ['-points,status', [desc('points'), asc('status')]];
  const sorted = sortRows(tasks, text, { columns });
  expect(sorted.map(({ id }) => id)).toEqual([3, 2, 4, 1]);
  expect(await sortRowsAsync(tasks, text, { columns })).toEqual(sorted);
  expect(sortIndices(tasks, text, { columns })).toEqual([2, 1, 3, 0]);
  expect(tasks.toSorted(comparator(text, { columns }))).toEqual(sorted);
  expect([tasks, sorted].map((rows) => isSorted(rows, text, { columns }))).toEqual([false, true]);
  expect(toSql(text, columns)).toEqual(toSql(keys, columns));
  expect(toOrderBy('-points', columns)).toEqual(toOrderBy([desc('points')], columns));
  expect(toggleSort(text, 'status', { multi: true })).toEqual([desc('points'), desc('status')]);
  expect(formatSort(' -points, status')).toBe(text);
});

test('toSql warns that it does not read sortFirst', () => {
  toSql('points', ['points', status], { sortFirst: 'status' });
  expect(console.warn.mock.calls).toEqual([
    [expect.stringMatching(/"toSql" does not read sortFirst/)],
  ]);
});
