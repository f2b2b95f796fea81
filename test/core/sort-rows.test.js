import { comparator, isSorted, sortIndices, sortRows } from 'use-sorted-rows/core';
import { describe, expect, test, vi } from 'vitest';
import { expectOrder } from '../support/order.js';

const people = Object.freeze(
  [
    { id: 1, name: 'Cleo', age: 30, address: { city: 'Oslo' } },
    { id: 2, name: 'Abe', age: 41 },
    { id: 3, name: 'Bo', age: 30, address: { city: 'Lima' } },
    { id: 4, name: 'Dee', age: 25, address: null },
  ].map(Object.freeze),
);
const idsOf = (rows) => rows.map((row) => row.id);

describe('sortRows', () => {
  test.each([
    ['a key', 'name', [2, 3, 1, 4]],
    ['a descending key, with ties in source order', '-age', [2, 1, 3, 4]],
    ['a path, with missing steps blank', 'address.city', [3, 1, 2, 4]],
    ['an accessor', (person) => person.name.length, [3, 2, 4, 1]],
    ['several rules', [{ value: 'age', direction: 'desc' }, 'name'], [2, 3, 1, 4]],
    ['whole rows', { compare: (a, b) => b.id - a.id }, [4, 3, 2, 1]],
    ['no rules at all', [], [1, 2, 3, 4]],
    ['a path that no row has', 'nope.never', [1, 2, 3, 4]],
  ])('sorts by %s', (_, rules, ids) => expect(idsOf(sortRows(people, rules))).toEqual(ids));

  test('prefers a literal key to a path', () => {
    expectOrder([{ 'a.b': 1, a: { b: 9 } }, { a: { b: 2 } }, { 'a.b': null, a: { b: 0 } }], 'a.b');
  });

  test('takes any iterable, or nothing', () => {
    expect(sortRows(new Set([2, 1]).values())).toEqual([1, 2]);
    expect(sortRows(Int8Array.of(10, 9))).toEqual([9, 10]);
    expect([sortRows(null), sortRows(undefined, 'a')]).toEqual([[], []]);
  });

  test('keeps null rows and holes, and shows them to no accessor', () => {
    const rows = Object.assign([], { 0: null, 2: { n: 2 }, 3: { n: 1 } });
    const pinned = { tail: (row) => row.n > 5 };
    expect(sortRows(rows, (row) => row.n, { pinned })).toEqual([
      { n: 1 },
      { n: 2 },
      null,
      undefined,
    ]);
  });

  test('runs each accessor once per row', () => {
    const rows = [3, 1, new Date(0), 'b', 'a', null].map((cell) => ({ cell }));
    const value = vi.fn((row) => row.cell);
    sortRows(rows, value, { pinned: { head: (row) => row.cell === 3, sort: true } });
    expect(value).toHaveBeenCalledTimes(rows.length);
  });

  test("lets a rule's locale override the options'", () => {
    expect(sortRows(['ö', 'z'], undefined, { locale: 'sv' })).toEqual(['z', 'ö']);
    expect(sortRows(['z', 'ö'], { locale: 'de' }, { locale: 'sv' })).toEqual(['ö', 'z']);
  });
});

describe('pinned rows', () => {
  const sortPinned = (pinned) =>
    idsOf(sortRows(people, 'name', { pinned, getRowId: (row) => row.id }));
  const isThirty = (person) => person.age === 30;

  test('keep source order under a predicate', () =>
    expect(sortPinned({ tail: isThirty })).toEqual([2, 4, 1, 3]));
  test('keep list order under ids', () =>
    expect(sortPinned({ head: [4, 99, 1, 4] })).toEqual([4, 1, 2, 3]));
  test('sort among themselves on request', () =>
    expect(sortPinned({ head: isThirty, sort: true })).toEqual([3, 1, 2, 4]));
  test('go to the head when in both', () =>
    expect(sortPinned({ head: [3], tail: isThirty })).toEqual([3, 2, 4, 1]));

  test('cannot retype a column', () => {
    const pinned = { tail: (cell) => cell.startsWith('Total') };
    expect(sortRows(['Total: 2', '-5', '-10'], undefined, { pinned })).toEqual([
      '-10',
      '-5',
      'Total: 2',
    ]);
  });
});

test('sortIndices gives source positions', () => {
  expect(sortIndices(people, 'name')).toEqual([1, 2, 0, 3]);
  expect(sortIndices(people, 'name', { pinned: { head: (row) => row.id === 4 } })).toEqual([
    3, 1, 2, 0,
  ]);
});

test('comparator reads strings as text unless it has a type or rows', () => {
  const rows = ['-5', '-10', '1,5'];
  expect(rows.toSorted(comparator())).toEqual(['-5', '-10', '1,5']);
  expect(rows.toSorted(comparator({ type: 'number' }))).toEqual(['-10', '-5', '1,5']);
  expect(rows.toSorted(comparator(undefined, { rows }))).toEqual(['-10', '-5', '1,5']);
  expect(comparator({ type: 'date' })('27/03/2030', '01/01/2031')).toBeLessThan(0);
});

test('isSorted detects as sortRows does, and with strict refuses ties', () => {
  expect([isSorted(['-10', '-5']), isSorted(['-5', '-10']), isSorted(null)]).toEqual([
    true,
    false,
    true,
  ]);
  expect([isSorted([1, 1]), isSorted([1, 1], undefined, { strict: true })]).toEqual([true, false]);
  expect(isSorted(sortRows(people, ['age', 'name']), ['age', 'name'], { strict: true })).toBe(true);
  expect(isSorted(['z', 'ö'], undefined, { locale: 'sv' })).toBe(true);
});

describe('mistakes', () => {
  test.each([
    [{ value: 'age', direction: 'down' }, /"age".*direction "down".*asc, desc/],
    [{ value: 'age', type: 'int' }, /"age".*type "int".*number/],
    [{ value: 'age', type: {} }, /"age".*type/],
    [{ value: 'age', blanks: 'top' }, /"age".*blanks "top".*first/],
    [{ value: 'age', dateOrder: 'DMY' }, /"age".*dateOrder "DMY".*dmy/],
    [{ value: 'age', head: 'Studio' }, /"age".*list/],
    [{ value: 'age', collation: { caseFirst: 'big' } }, /"age".*collation.*big/],
    [['age', 7], /rule 2.*7/],
  ])('%j throws, naming the rule and the fix', (rules, message) => {
    expect(() => sortRows([], rules)).toThrow(message);
  });

  test('data must be iterable', () => expect(() => sortRows({ rows: [] })).toThrow(/iterable/));
  test('pinning by id needs getRowId', () =>
    expect(() => sortRows(people, 'age', { pinned: { head: [1] } })).toThrow(/getRowId/));

  test("an error from the user's own function propagates", () => {
    const boom = () => {
      throw new RangeError('boom');
    };
    expect(() => sortRows(people, boom)).toThrow(RangeError);
    expect(() => sortRows(people, { compare: boom })).toThrow(RangeError);
  });
});
