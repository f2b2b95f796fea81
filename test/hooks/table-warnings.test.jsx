import { renderHook } from '@testing-library/react';
import { useSortedRows } from 'use-sorted-rows';
import { expect, test } from 'vitest';
import { people } from '../support/table.jsx';

const warnings = () => console.warn.mock.calls.map(([message]) => message);

test.each([
  ['accessor', 'name'],
  ['accessorKey', 'name'],
  ['accessorFn', (row) => row.name],
  ['dataIndex', ['owner', 'name']],
])('a column with %s and no value warns once, before any click', (field, source) => {
  const columns = [{ id: `by ${field}`, [field]: source }];
  renderHook(() => useSortedRows(people, columns)).rerender();
  expect(warnings()).toEqual([expect.stringMatching(`"by ${field}" has ${field},.*Set value`)]);
});

test("another library's field is left alone where it does no harm", () => {
  const columns = [
    { id: 'name', accessorKey: 'name' },
    { id: 'years', accessorKey: 'age', value: 'age' },
    { id: 'edit', dataIndex: 'id', sortable: false },
  ];
  renderHook(() => useSortedRows(people, columns));
  expect(warnings()).toEqual([]);
});

test('held rows warn once if none of them has an id', () => {
  const { rerender } = renderHook(
    (rows) => useSortedRows(rows, [], { hold: true, getRowId: (row) => row.uid }),
    { initialProps: [{}] },
  );
  rerender([{}, { uid: 0 }]);
  expect(warnings()).toEqual([]);
  rerender([{ id: 1 }, { id: 2 }]);
  rerender([{ id: 2 }, { id: 3 }]);
  expect(warnings()).toEqual([expect.stringContaining('"getRowId" gives no id for any row')]);
});
