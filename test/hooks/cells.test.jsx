import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { comparator, useCellComparator } from 'use-sorted-rows';
import { expect, test, vi } from 'vitest';
import { blanks, direction } from '../support/arbitraries.js';

const rowsOf = (cells) => cells.map((cell) => ({ sale: { cell } }));
const mount = (cells, options) =>
  renderHook(([rows, options]) => useCellComparator(rows, options), {
    initialProps: [rowsOf(cells), options],
  });
const sorted = (compare, cells, direction = 'asc') =>
  cells.toSorted((a, b) => compare('sale.cell', a, b, direction));

test('agrees with comparator, on values among the rows and on others', () => {
  const cell = fc.oneof(
    fc.constantFrom(null, undefined, NaN, '', 'n/a', 'Free', 'ask', '1.400', '2,5', new Date(5)),
    fc.nat(3000).map((amount) => `$${amount.toLocaleString('en')}`),
    fc.nat(9),
  );
  const ordering = fc.record(
    { blanks, strays: blanks, head: fc.constant(['Free']), order: fc.constant([3, 'ask']) },
    { requiredKeys: [] },
  );
  const cells = fc.array(cell, { maxLength: 12 });
  const property = fc.property(
    cells,
    cells,
    ordering,
    direction,
    (own, others, ordering, direction) => {
      const compare = mount(own, ordering).result.current;
      const plain = comparator({ ...ordering, direction }, { rows: own });
      const all = [...own, ...others];
      const signs = (order) => all.flatMap((a) => all.map((b) => Math.sign(order(a, b)) || 0));
      expect(signs((a, b) => compare('sale.cell', a, b, direction))).toEqual(signs(plain));
    },
  );
  fc.assert(property);
});

test('keeps its identity, and follows new rows and options', () => {
  const cells = ['900', '1.200'];
  const { result, rerender } = mount(cells);
  const compare = result.current;
  expect(sorted(compare, cells)).toEqual(['1.200', '900']);
  rerender([rowsOf([...cells, '2,5'])]);
  expect(sorted(compare, cells)).toEqual(cells);
  rerender([rowsOf(cells), { locale: 'en', columns: [{ id: 'sale.cell', locale: 'de' }] }]);
  expect([sorted(compare, cells), result.current]).toEqual([cells, compare]);
});

test('reads a field once for each rows, under inline options and in both directions', () => {
  const read = vi.fn(() => '$5');
  const rows = [
    {
      get total() {
        return read();
      },
    },
  ];
  const { result, rerender } = renderHook(() => useCellComparator(rows, { tail: ['Total'] }));
  for (const direction of ['asc', 'desc']) {
    expect(result.current('total', 'Total', '$5', direction)).toBeGreaterThan(0);
    rerender();
  }
  expect(read).toHaveBeenCalledTimes(1);
});

test('reads a declared type before any rows load', () =>
  expect(sorted(mount([], { type: 'number' }).result.current, ['$1,200', '$80'])).toEqual([
    '$80',
    '$1,200',
  ]));

test('names an unknown direction', () =>
  expect(() => sorted(mount([]).result.current, [1, 2], 'descend')).toThrow(
    /"descend".*asc, desc/,
  ));

test('with no rows, warns once of cells that may be values, and its fix works', () => {
  const cells = ['$1,200', '$80'];
  const order = (field, options, values = cells) => {
    const compare = mount([], options).result.current;
    return values.toSorted((a, b) => compare(field, a, b));
  };
  order('words', {}, ['b', 'a']);
  order('numbers', {}, [2, 1]);
  order('codes', { type: 'text' });
  expect(order('fixed', { columns: [{ id: 'fixed', type: 'number' }] })).toEqual(['$80', '$1,200']);
  expect(console.warn).not.toHaveBeenCalled();
  order('price');
  order('price');
  expect(console.warn.mock.calls).toEqual([
    [expect.stringMatching(/"price" has no rows.*"\$.*type/)],
  ]);
});

test('lets go of old rows, though their field is not compared again', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  let rows = [{ old: '$5' }];
  const oldRow = new WeakRef(rows[0]);
  const { result, rerender } = renderHook(() => useCellComparator(rows));
  result.current('old', '$5', '$6');
  // React keeps the render before the last.
  for (const price of ['$1', '$2', '$3']) {
    rows = [{ price }];
    rerender();
  }
  await new Promise((resolve) => setTimeout(resolve));
  collectGarbage();
  expect(oldRow.deref()).toBeUndefined();
});

test.each([
  ['an accessor', (rows) => ({ value: (row) => rows.indexOf(row) })],
  ['a compare function', (rows) => ({ compare: () => rows.length - 1 })],
  ['an imported type', (rows) => ({ type: { parse: () => rows.length } })],
  ['cells that are objects', () => ({ value: (row) => row })],
])('%s cannot keep old rows alive', async (_, columnFor) => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  let rows = [{ old: '$5' }];
  const oldRow = new WeakRef(rows[0]);
  const { result, rerender } = renderHook(() =>
    useCellComparator(rows, { columns: [{ id: 'old', ...columnFor(rows) }] }),
  );
  result.current('old', '$5', '$6');
  rows = [{ old: '$1' }];
  for (let renders = 0; renders < 3; renders++) rerender();
  await new Promise((resolve) => setTimeout(resolve));
  collectGarbage();
  expect(oldRow.deref()).toBeUndefined();
});

test('after an edit, only the new text is read and ranked', () => {
  const names = Array.from({ length: 500 }, (_, at) => `name ${1000 + at}`);
  const parse = vi.fn((cell) => cell.toUpperCase());
  const options = { type: { parse } };
  const { result, rerender } = mount(names, options);
  sorted(result.current, names);
  expect(parse.mock.calls.length).toBeGreaterThanOrEqual(names.length);

  parse.mockClear();
  const edited = names.with(250, 'Bo');
  rerender([rowsOf(edited), options]);
  expect(sorted(result.current, edited)[0]).toBe('Bo');
  expect(parse.mock.calls.length).toBeLessThan(50);
});

test('warns once of a thenBy, which it cannot follow', () => {
  const rows = [{ last: 'Ash', first: 'Bo' }];
  const { result, rerender } = mount([], { columns: ['first', { id: 'last', thenBy: 'first' }] });
  rerender([rows, { columns: [{ id: 'last', thenBy: 'first' }] }]);
  expect(result.current('last', 'Ash', 'Ash')).toBe(0);
  expect(console.warn.mock.calls).toEqual([[expect.stringMatching(/"last" has a thenBy.*again/)]]);
});
