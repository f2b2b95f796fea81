import { act, renderHook } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { useSortedRows } from 'use-sorted-rows';
import { describe, expect, inject, test, vi } from 'vitest';
import { asc, desc } from '../support/order.js';
import { getRowId, idsOf, people } from '../support/table.jsx';

/** For what needs detection or a fast path. */
const fullTest = test.skipIf(inject('entry') === 'lite');

function mount(initialProps) {
  const { result, rerender } = renderHook(
    ({ data, columns = ['name', 'age'], ...options }) => useSortedRows(data, columns, options),
    { initialProps: { data: people, ...initialProps } },
  );
  return {
    result,
    ids: () => idsOf(result.current.rows),
    update: (props) => rerender({ data: people, ...initialProps, ...props }),
  };
}

test('destructures by name and by position', () => {
  const { current } = mount({ sort: [asc('name')] }).result;
  const [rows, headerProps] = current;
  expect(idsOf(rows)).toEqual([2, 3, 1]);
  expect(rows).toBe(current.rows);
  expect(headerProps).toBe(current.headerProps);
});

test('waits for data and columns that load late', () => {
  const { ids, update } = mount({ defaultSort: [asc('name')], data: undefined, columns: [] });
  expect(ids()).toEqual([]);
  update({ data: people });
  expect(ids()).toEqual([1, 2, 3]);
  update({ data: people, columns: ['name'] });
  expect(ids()).toEqual([2, 3, 1]);
});

test('applies tieBreak only after an active key', () => {
  const { ids, update } = mount({ tieBreak: '-id' });
  expect(ids()).toEqual([1, 2, 3]);
  update({ sort: [asc('age')] });
  expect(ids()).toEqual([3, 1, 2]);
});

test('keeps null rows and holes', () => {
  const data = Object.freeze(Object.assign([], { 0: null, 2: people[0] }));
  expect(mount({ data, sort: [asc('name')] }).result.current.rows).toEqual([
    people[0],
    null,
    undefined,
  ]);
});

test('splits pinned rows off, sorted or not', () => {
  const data = [{ id: 0, name: 'Total' }, ...people];
  const pinned = { head: [1, 2], tail: (row) => row.id < 2 };
  const { result, ids, update } = mount({ data, getRowId, pinned });
  const { headRows, bodyRows, tailRows } = result.current;
  expect([headRows, bodyRows, tailRows].map(idsOf)).toEqual([[1, 2], [3], [0]]);
  update({ sort: [asc('name')] });
  expect(ids()).toEqual([1, 2, 3, 0]);
  update({ sort: [asc('name')], pinned: { ...pinned, sort: true } });
  expect(ids()).toEqual([2, 1, 3, 0]);
});

describe('memoisation', () => {
  const many = Array.from({ length: 500 }, (_, id) => ({ id, name: `name ${(id * 37) % 500}` }));
  const sort = [asc('name')];

  test('calls nothing on a render with stable arguments, a flip, or a return to a column', () => {
    const value = vi.fn((row) => row.name);
    const compare = vi.fn((a, b) => a.localeCompare(b));
    const { update } = mount({ data: many, columns: [{ id: 'name', value, compare }, 'id'], sort });
    vi.clearAllMocks();
    for (const next of [sort, [desc('name')], [asc('id')], [asc('name')]]) update({ sort: next });
    expect([value.mock.calls.length, compare.mock.calls.length]).toEqual([0, 0]);
  });

  test('reads the active columns once for inline accessors, and does not sort', () => {
    const read = vi.fn((row) => row.name);
    const compare = vi.fn((a, b) => a.localeCompare(b));
    const columns = () =>
      ['name', 'idle'].map((id) => ({ id, value: (row) => read(row), compare }));
    const { result, update } = mount({ data: many, columns: columns(), sort });
    const { rows } = result.current;
    vi.clearAllMocks();
    update({ columns: columns() });
    expect([read.mock.calls.length, compare.mock.calls.length]).toEqual([500, 0]);
    expect(result.current.rows).toBe(rows);
  });

  fullTest('only checks the order for an inline compare, and follows one that changed', () => {
    const compare = vi.fn((a, b) => a - b);
    const columns = (sign) => [
      { id: 'name', value: (row) => (row.id * 37) % 500, compare: (a, b) => sign * compare(a, b) },
    ];
    const { ids, update } = mount({ data: many, columns: columns(1), sort });
    const before = ids();
    compare.mockClear();
    update({ columns: columns(1) });
    expect(compare).toHaveBeenCalledTimes(499);
    update({ columns: columns(-1) });
    expect(ids()).toEqual(before.toReversed());
  });

  fullTest('compares only around the rows that changed', () => {
    const compare = vi.fn((a, b) => a.localeCompare(b));
    const { ids, update } = mount({ data: many, columns: [{ id: 'name', compare }], sort });
    compare.mockClear();
    update({ data: [{ id: 500, name: 'a' }, ...many.slice(3)] });
    expect(ids()[0]).toBe(500);
    expect(compare.mock.calls.length).toBeLessThan(40);
  });

  test.each([
    ['text', ['a', 'b'], (row) => (row.cell = 'c')],
    ['a Date', [new Date(1), new Date(2)], (row) => row.cell.setTime(3)],
    ['a Date among words', [new Date(1), new Date(2), 'z'], (row) => row.cell.setTime(3)],
    ['an array', [[1], [2]], (row) => (row.cell[0] = 3)],
  ])('sees %s changed in place and passed in a copied array', (_, cells, change) => {
    const data = cells.map((cell, id) => ({ id, cell }));
    const { result, ids, update } = mount({ data, columns: ['cell'], sort: [asc('cell')] });
    const snapshot = result.current.rows;
    change(data[0]);
    update({ data: [...data] });
    expect([ids().slice(0, 2), idsOf(snapshot).slice(0, 2)]).toEqual([
      [1, 0],
      [0, 1],
    ]);
  });

  test('never loops, with everything inline and an effect on the rows', () => {
    const { result } = renderHook(() => {
      const [seen, setSeen] = useState([]);
      const { rows, toggle } = useSortedRows(
        people.filter(Boolean),
        [{ id: 'name', value: (row) => row.name }],
        {
          pinned: { tail: (row) => row.id === 2 },
          tieBreak: [(row) => row.id],
        },
      );
      useEffect(() => setSeen((all) => [...all, idsOf(rows)]), [rows]);
      return { seen, toggle };
    });
    act(() => result.current.toggle('name'));
    expect(result.current.seen).toEqual([
      [1, 3, 2],
      [3, 1, 2],
    ]);
  });
});

describe('hold', () => {
  const aged = (ages) => people.map((person, index) => ({ ...person, age: ages[index] }));
  const options = { getRowId, defaultSort: [asc('age')] };

  test('keeps places from the render in which it turns on, until it is released', () => {
    const { result, ids, update } = mount(options);
    const data = aged([9, 1, 5]);
    update({ hold: true, data });
    expect(result.current.rows).toEqual([data[0], data[2], data[1]]);
    update({ hold: false, data });
    expect(ids()).toEqual([2, 3, 1]);
  });

  test('lets removed rows leave, and new rows join the end of the body', () => {
    const { ids, update } = mount({ ...options, hold: true, pinned: { tail: [2] } });
    update({ data: [{ id: 5, age: 9 }, { id: 4, age: 1 }, ...people.slice(1)] });
    expect(ids()).toEqual([3, 5, 4, 2]);
  });

  test('sorts afresh when none of the held rows is left', () => {
    const { ids, update } = mount({ ...options, hold: true });
    update({
      hold: true,
      data: [
        { id: 8, name: 'Zed', age: 90 },
        { id: 9, name: 'Al', age: 1 },
      ],
    });
    expect(ids()).toEqual([9, 8]);
  });

  test('still sorts on a header action, then holds that order', () => {
    const { result, ids, update } = mount({ ...options, hold: true });
    act(() => result.current.toggle('age'));
    update({ data: aged([9, 1, 5]) });
    expect(ids()).toEqual([2, 1, 3]);
  });

  test('sorts data that first arrives while held', () => {
    const { ids, update } = mount({ ...options, hold: true, data: undefined });
    update({ data: people });
    expect(ids()).toEqual([1, 3, 2]);
  });

  test('loses no row whose id repeats', () => {
    const { ids, update } = mount({ ...options, hold: true });
    update({ data: [...people, people[0]] });
    expect(ids()).toEqual([1, 1, 3, 2]);
  });

  test('needs getRowId', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => mount({ hold: true })).toThrow(/hold needs.*getRowId/);
  });
});

describe('subRows', () => {
  const children = [
    { id: 11, due: '02/11/2031' },
    { id: 12, due: '03/04/2031' },
  ];
  const data = [
    { id: 1, due: '27/03/2030', children },
    { id: 2, due: '01/01/2020' },
  ];
  const options = { data, columns: ['due'], sort: [asc('due')], getSubRows: (row) => row.children };

  fullTest("reads children as their parents' column is read, and follows the sort", () => {
    const { result, update } = mount(options);
    expect([idsOf(result.current.subRows(data[0])), result.current.subRows(data[1])]).toEqual([
      [12, 11],
      [],
    ]);
    update({ sort: [desc('due')] });
    expect(idsOf(result.current.subRows(data[0]))).toEqual([11, 12]);
  });

  fullTest('reads children by themselves where the parents are blank', () => {
    const folder = {
      children: [
        { id: 1, due: '-5' },
        { id: 2, due: '-10' },
      ],
    };
    expect(idsOf(mount({ ...options, data: [folder] }).result.current.subRows(folder))).toEqual([
      2, 1,
    ]);
  });

  test('is lazy and memoised, even with an inline getSubRows', () => {
    const getSubRows = vi.fn(options.getSubRows);
    const { result, update } = mount({ ...options, getSubRows });
    expect(getSubRows).not.toHaveBeenCalled();
    const first = result.current.subRows(data[0]);
    expect(result.current.subRows(data[0])).toBe(first);
    expect(getSubRows).toHaveBeenCalledOnce();
    update({ getSubRows: (row) => row.children?.filter(Boolean) });
    expect(result.current.subRows(data[0])).toBe(first);
  });

  fullTest('holds children too', () => {
    const { result, update } = mount({ ...options, getRowId });
    result.current.subRows(data[0]);
    const parent = { ...data[0], children: [children[0], { id: 12, due: '01/01/2040' }] };
    update({ hold: true, data: [parent] });
    expect(idsOf(result.current.subRows(parent))).toEqual([12, 11]);
    update({ data: [parent] });
    expect(idsOf(result.current.subRows(parent))).toEqual([11, 12]);
  });
});

fullTest.each([
  ['strays last', [5, 6], ['7', 'DNS', 'DNF']],
  ['scales', ['2 MB', '3 MB'], ['1.5 MB', '900 kB']],
  ['month names', ['2029', '2030'], ['December', 'May', 'February']],
])('children of values have their %s', (_, parents, expected) => {
  const children = expected.toReversed().map((cell) => ({ cell }));
  const data = parents.map((cell) => ({ cell, children }));
  const options = { columns: ['cell'], sort: [desc('cell')], getSubRows: (row) => row.children };
  const { subRows } = mount({ data, ...options }).result.current;
  expect(subRows(data[0]).map(({ cell }) => cell)).toEqual(expected);
});

test('the lite entry is tested where it is asked for', () => {
  const { ids } = mount({
    data: [{ id: '-5' }, { id: '-10' }],
    columns: ['id'],
    sort: [asc('id')],
  });
  expect(ids()[0]).toBe(inject('entry') === 'lite' ? '-5' : '-10');
});

test.each([false, true])('a render with inline paths touches no row (hold: %s)', (hold) => {
  const touched = vi.fn(Reflect.get);
  const data = people.map((person) => new Proxy(person, { get: touched }));
  const inline = () => ({
    data,
    columns: ['name', { id: 'age' }],
    sort: [asc('name')],
    pinned: { tail: [2] },
    getRowId,
    hold,
  });
  const { result, update } = mount(inline());
  const { rows } = result.current;
  touched.mockClear();
  update(inline());
  expect([touched.mock.calls.length, result.current.rows === rows]).toEqual([0, true]);
});
