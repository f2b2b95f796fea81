import { renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { comparator, useSortedRows } from 'use-sorted-rows';
import { expect, test } from 'vitest';
import { cells, direction, ordering, textOf } from '../support/arbitraries.js';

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
  fc.assert(property, { numRuns: 40 });
});
