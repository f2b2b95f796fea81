import { act, renderHook } from '@testing-library/react';
import { useSortedRows, useStoredSort } from 'use-sorted-rows';
import { describe, expect, test, vi } from 'vitest';
import { asc, desc } from '../support/order.js';
import { idsOf, people } from '../support/table.jsx';

function mount(first) {
  const onSortChange = vi.fn();
  const { result, rerender } = renderHook(
    ({ columns = ['name', 'age', 'id'], ...options }) =>
      useSortedRows(people, columns, { onSortChange, ...options }),
    { initialProps: first },
  );
  return { result, onSortChange, update: (next) => rerender({ ...first, ...next }) };
}

describe('a key that names no column', () => {
  test.each([
    ['is gone', undefined],
    ['is not sortable', ['age', { id: 'gone', sortable: false }]],
  ])('can be removed, if its column %s', (_, columns) => {
    const { result, onSortChange } = mount({ sort: 'gone,age', columns });
    act(() => result.current.toggle('gone', { direction: null }));
    expect(onSortChange.mock.calls).toEqual([[[asc('age')]]]);
  });

  test.each([
    ['gone,age', [asc('gone'), asc('age'), asc('name')]],
    ['age,id,gone', [asc('age'), asc('gone'), asc('name')]],
  ])('takes no place under maxKeys in %s', (sort, next) => {
    const { result, onSortChange } = mount({ sort, maxKeys: 2 });
    act(() => result.current.toggle('name', { multi: true }));
    expect(onSortChange).toHaveBeenCalledWith(next);
  });
});

describe('a sort of which no key applies', () => {
  test('gives way to defaultSort in silence, until its column arrives', () => {
    const { result, update, onSortChange } = mount({ sort: '-gone', defaultSort: 'name' });
    const { sort } = result.current;
    expect([sort, idsOf(result.current.rows)]).toEqual([[asc('name')], [2, 3, 1]]);
    update({});
    expect(result.current.sort).toBe(sort);

    update({ columns: ['name', { id: 'gone', value: 'id' }] });
    expect([result.current.sort, idsOf(result.current.rows)]).toEqual([[desc('gone')], [3, 2, 1]]);
    expect([onSortChange.mock.calls, result.current.announcement]).toEqual([[], '']);
  });

  test('stays stored, and a click goes on from what the header shows', () => {
    localStorage.setItem('outlived', 'gone');
    const { result } = renderHook(() =>
      useSortedRows(people, ['name'], useStoredSort('outlived', { defaultSort: 'name' })),
    );
    expect([result.current.sort, localStorage.getItem('outlived')]).toEqual([
      [asc('name')],
      'gone',
    ]);
    act(() => result.current.toggle('name'));
    expect(localStorage.getItem('outlived')).toBe('-name');
  });

  test.each([
    ['', 'name', []],
    ['gone', 'lost', [asc('gone')]],
  ])('is kept if it is %j and the default is %j', (sort, defaultSort, kept) => {
    expect(mount({ sort, defaultSort }).result.current.sort).toEqual(kept);
  });
});

describe('a defaultSort that arrives after mount', () => {
  test.each([undefined, '', []])('applies after %j, and only once', (defaultSort) => {
    const { result, update, onSortChange } = mount({ defaultSort });
    update({ defaultSort: '-name' });
    expect(idsOf(result.current.rows)).toEqual([1, 3, 2]);
    update({ defaultSort: 'age' });
    expect([result.current.sort, onSortChange.mock.calls]).toEqual([[desc('name')], []]);
  });

  test.each([
    [(table) => table.toggle('age'), [asc('age')]],
    [(table) => table.clear(), []],
  ])('does not undo %s', (action, sort) => {
    const { result, update } = mount({});
    act(() => action(result.current));
    update({ defaultSort: '-name' });
    expect(result.current.sort).toEqual(sort);
  });
});

test('a defaultSort on a column that cannot sort is warned of', () => {
  mount({ defaultSort: 'locked', columns: [{ id: 'locked', sortable: false }] });
  expect(console.warn.mock.calls).toEqual([
    [
      expect.stringMatching(
        /"locked" is in defaultSort but has sortable: false.*not have a header/,
      ),
    ],
  ]);
});
