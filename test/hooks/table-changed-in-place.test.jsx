import { renderHook } from '@testing-library/react';
import { useSortedRows } from 'use-sorted-rows';
import { expect, test } from 'vitest';

const warnings = () => console.warn.mock.calls.map(([message]) => message);

test.each([
  ['pushed', () => [{}], (data) => data.push({})],
  ['replaced', () => [{}], (data) => (data[0] = {})],
  ['removed', () => [{}, {}], (data) => data.pop()],
  ['swapped in a set', () => new Set([{}]), (data) => (data.clear(), data.add({}))],
  ['added to a map', () => new Map([[1, {}]]), (data) => data.set(2, {})],
])('a row %s in the same data warns once', (id, create, change) => {
  const data = create();
  const { rerender } = renderHook(() => useSortedRows(data, [id]));
  rerender();
  expect(warnings()).toEqual([]);
  change(data);
  rerender();
  rerender();
  expect(warnings()).toEqual([expect.stringMatching(`changed in place.*${id}.*Pass a new array`)]);
});

test.each([
  ['an iterator', new Set([{}, {}]).values()],
  ['a map, whose entries are always new', new Map([[1, {}]])],
  ['an array with holes', Array(3)],
  ['nothing', undefined],
])('%s gets no warning while it stays as it is', (id, data) => {
  renderHook(() => useSortedRows(data, [id])).rerender();
  expect(warnings()).toEqual([]);
});

test('a changed array that comes as a copy gets no warning', () => {
  const data = [{}];
  const { result, rerender } = renderHook(() => useSortedRows([...data], ['copied']));
  data.push({});
  rerender();
  expect([result.current.rows.length, warnings()]).toEqual([2, []]);
});
