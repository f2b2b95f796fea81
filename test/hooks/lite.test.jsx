import { renderHook } from '@testing-library/react';
import fc from 'fast-check';
import * as full from 'use-sorted-rows';
import * as lite from 'use-sorted-rows/lite';
import { expect, test, vi } from 'vitest';
import { blank, cells, direction, orderingFields, textOf } from '../support/arbitraries.js';
import { asc } from '../support/order.js';
import { idsOf } from '../support/table.jsx';

const typed = {
  integers: cells.integers,
  doubles: cells.doubles,
  'big integers': cells['big integers'],
  dates: cells.dates,
  booleans: fc.option(fc.boolean()),
  words: fc.oneof(textOf([...'aAbåch -猫']), blank),
};
const { type, dateOrder, strays, ...liteFields } = orderingFields;

test.each(Object.entries(typed))('both entries agree on %s', (_, cell) => {
  const column = fc.array(cell, { minLength: 250, maxLength: 250 });
  const fields = fc.record(liteFields, { requiredKeys: [] });
  const property = fc.property(column, fields, direction, (values, fields, direction) => {
    const data = values.map((cell, id) => ({ id, cell }));
    const rule = { ...fields, value: 'cell', direction };
    const expected = idsOf(full.sortRows(data, rule));
    const { result, unmount } = renderHook(() =>
      lite.useSortedRows(data, [{ ...fields, id: 'cell' }], { sort: [{ id: 'cell', direction }] }),
    );
    expect(idsOf(result.current.rows)).toEqual(expected);
    expect(idsOf(lite.sortRows(data, rule))).toEqual(expected);
    expect(idsOf(data.toSorted(lite.comparator(rule)))).toEqual(expected);
    unmount();
  });
  fc.assert(property, { numRuns: 25 });
});

test('strings are text, and imported types work', () => {
  expect(lite.sortRows(['900 kB', '2 MB'])).toEqual(['2 MB', '900 kB']);
  expect(lite.sortRows(['2 MB', '900 kB'], { type: full.bytes })).toEqual(['900 kB', '2 MB']);
});

test.each([{ type: 'number' }, { type: 'date' }, { dateOrder: 'dmy' }, { strays: 'first' }])(
  '%j throws with the name of the full entry, before any click',
  (fields) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const message = new RegExp(`${Object.keys(fields)}.*'use-sorted-rows'`);
    expect(() => lite.sortRows([], fields)).toThrow(message);
    expect(() => lite.comparator(fields)).toThrow(message);
    expect(() => renderHook(() => lite.useSortedRows([], [{ id: 'a', ...fields }]))).toThrow(
      message,
    );
  },
);

test('background throws with the name of the full entry', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const options = { background: true, sort: [asc('a')] };
  expect(() => renderHook(() => lite.useSortedRows([], ['a'], options))).toThrow(
    /background.*'use-sorted-rows'/,
  );
});
