import { act, renderHook } from '@testing-library/react';
import { useSortedRows, useSortParam, useSortState } from 'use-sorted-rows';
import { expect, test } from 'vitest';
import { people } from '../support/table.jsx';

const warnings = () => console.warn.mock.calls.map(([message]) => message);

test.each([
  ['nmae', () => useSortedRows(people, ['name', 'age'], { defaultSort: '-nmae' })],
  ['aeg', () => useSortState(['name', 'age'], useSortParam('by', { defaultSort: 'name,aeg' }))],
])('a defaultSort of %s warns once, and lists the columns', (id, useTable) => {
  renderHook(useTable).rerender();
  expect(warnings()).toEqual([expect.stringMatching(`"${id}" is in defaultSort.*name, age`)]);
});

test('columns that load late, before the rows or with them, get no warning', () => {
  const { rerender } = renderHook(
    ([rows, columns]) => useSortedRows(rows, columns, { defaultSort: 'age' }),
    { initialProps: [people, []] },
  );
  rerender([undefined, ['name']]);
  rerender([people, ['name', 'age']]);
  expect(warnings()).toEqual([]);
});

test("the hooks warn of a key in TanStack's shape", () => {
  renderHook(() => useSortState(['age'], { sort: [{ id: 'age', desc: true }] })).rerender();
  expect(warnings()).toEqual([expect.stringContaining("direction: 'desc'")]);
});

test('a sort with no onSortChange warns once, when something tries to change it', () => {
  const owned = renderHook(() => useSortState(['age'], { sort: 'age', onSortChange() {} }));
  const free = renderHook(() => useSortState(['age'], { sort: null }));
  const fixed = renderHook(() => useSortState(['age'], { sort: 'age' }));
  for (const { result } of [owned, free]) act(() => result.current.toggle('age'));
  expect(warnings()).toEqual([]);
  act(() => fixed.result.current.toggle('age'));
  act(() => fixed.result.current.flip());
  expect(warnings()).toEqual([expect.stringMatching(/without onSortChange.*defaultSort/)]);
});
