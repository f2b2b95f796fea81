import { renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { comparator, useSortedRows } from 'use-sorted-rows';
import { expect, test } from 'vitest';
import { cells, direction, ordering, orderingFields, textOf } from '../support/arbitraries.js';
import { runs } from '../support/runs.js';

const columns = {
  ...cells,
  'tying words': textOf('aAáb', 2),
  'numbers that a stray cell makes text': fc.oneof(
    { arbitrary: fc.integer({ min: -99, max: 0 }).map(String), weight: 60 },
    fc.constantFrom('x1', 'n/a'),
  ),
  'words that a stray number gives placeholders': fc.oneof(
    { arbitrary: fc.constantFrom('a', 'z', 'n/a', '-'), weight: 60 },
    fc.constantFrom(1, '2'),
  ),
};

test.each(Object.entries(columns))('any edits to %s give what a full sort gives', (_, cell) => {
  const step = fc.record({
    splices: fc.array(fc.tuple(fc.nat(80), fc.nat(3), fc.array(cell, { maxLength: 3 })), {
      maxLength: 3,
    }),
    direction,
    reordering: fc.option(ordering, { freq: 2 }),
  });
  const start = fc.array(cell, { minLength: 40, maxLength: 80 });
  const property = fc.property(
    start,
    ordering,
    fc.array(step, { minLength: 6 }),
    (values, fields, steps) => {
      const toRows = (values) => values.map((cell) => ({ cell }));
      let data = toRows(values);
      const { result, rerender, unmount } = renderHook((direction = 'asc') =>
        useSortedRows(data, [{ id: 'cell', ...fields }], { sort: [{ id: 'cell', direction }] }),
      );
      for (const { splices, direction, reordering } of steps) {
        for (const [at, removed, added] of splices)
          data = data.toSpliced(at, removed, ...toRows(added));
        if (!splices.length) fields = reordering ?? fields;
        rerender(direction);
        const expected = data.toSorted(
          comparator({ ...fields, value: 'cell', direction }, { rows: data }),
        );
        expect(result.current.rows.map((row) => expected.indexOf(row))).toEqual([...data.keys()]);
      }
      unmount();
    },
  );
  fc.assert(property, { numRuns: runs(40) });
});

const columnFields = {
  ...orderingFields,
  value: fc.constantFrom('cell', 'other', (row) => row.cell),
};

/** Sets one field, or moves a list from one field to another. */
const fieldChange = fc.oneof(
  ...Object.entries(columnFields).map(([field, values]) =>
    fc
      .option(values, { nil: undefined })
      .map((value) => (column) => ({ ...column, [field]: value })),
  ),
  fc
    .shuffledSubarray(['head', 'tail', 'order'], { minLength: 2, maxLength: 2 })
    .map(([a, b]) => (column) => ({ ...column, [a]: column[b], [b]: column[a] })),
);

test.each([
  ['text', ['a', 'A', 'b', 'other', 'z', 'å', 'ch', 'a-c', 'a10', 'a2', '', null]],
  ['numbers', ['1.234', '900', '2', '1', 0, 7, '12', '30', 'a', 'other', 'x', '']],
  ['dates', ['01/02/03', '02/01/03', '03/02/01', '04/03/02', 'other', 'x', '']],
])('a change to any field of a column of %s gives what a full sort gives', (_, values) => {
  const data = values.map((cell, row) => ({ cell, other: values.at(-row) }));
  const steps = fc.array(fc.tuple(fieldChange, direction), { minLength: 30 });
  const property = fc.property(steps, (steps) => {
    let column = { id: 'cell' };
    const { result, rerender, unmount } = renderHook((direction = 'asc') =>
      useSortedRows(data, [column], { sort: [{ id: 'cell', direction }] }),
    );
    for (const [change, direction] of steps) {
      column = change(column);
      rerender(direction);
      const rule = { ...column, value: column.value ?? 'cell', direction };
      expect(result.current.rows).toEqual(data.toSorted(comparator(rule, { rows: data })));
    }
    unmount();
  });
  fc.assert(property, { numRuns: runs(60) });
});

test('a value moves when its list changes from head to tail', () => {
  const data = ['a', 'Other', 'z'].map((cell) => ({ cell }));
  const { result, rerender } = renderHook((fields = { head: ['Other'] }) =>
    useSortedRows(data, [{ id: 'cell', ...fields }], { sort: [{ id: 'cell', direction: 'asc' }] }),
  );
  rerender({ tail: ['Other'] });
  expect(result.current.rows.map(({ cell }) => cell)).toEqual(['a', 'z', 'Other']);
});

const LONG_COLUMNS = {
  names: (n) => n.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]),
  'repeated money': (n) => `$${(n % 40) * 125}`,
  money: (n) => `$${(n * 7.25).toLocaleString('en')}`,
  'dates that may have the day first': (n) => `${1 + (n % 12)}/${1 + (n % 11)}/${1900 + (n % 200)}`,
  numbers: (n) => (n % 9 ? n / 4 : null),
};
const ODD_CELLS = ['', 'n/a', 'Never', '$1,', '12,50', '13/02/2031', '7', 7, '1.5 kg', null];

test.each(Object.entries(LONG_COLUMNS))(
  'one edit after another to a long column of %s gives what a full sort gives',
  (_, cellOf) => {
    const cell = fc.oneof(fc.nat(5000).map(cellOf), fc.constantFrom(...ODD_CELLS));
    const edit = fc.tuple(
      fc.nat(599),
      cell,
      fc.constantFrom('replace', 'insert', 'in place', 'undo'),
    );
    const property = fc.property(fc.array(edit, { minLength: 15, maxLength: 15 }), (edits) => {
      const start = () =>
        Array.from({ length: 600 }, (_, at) => ({ cell: cellOf((at * 37) % 601) }));
      let data = start();
      const { result, rerender, unmount } = renderHook(() =>
        useSortedRows(data, ['cell'], { sort: '-cell' }),
      );
      for (const [at, cell, how] of edits) {
        if (how === 'in place') data[at].cell = cell;
        if (how === 'undo') data = start();
        else if (how === 'insert') data = data.toSpliced(at, 0, { cell });
        else data = how === 'replace' ? data.with(at, { cell }) : [...data];
        rerender();
        const expected = data.toSorted(comparator('-cell', { rows: data }));
        expect(result.current.rows.findIndex((row, at) => row !== expected[at])).toBe(-1);
      }
      unmount();
    });
    fc.assert(property, { numRuns: runs(24) });
  },
);
