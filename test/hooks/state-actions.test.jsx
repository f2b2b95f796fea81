import { act, renderHook } from '@testing-library/react';
import { useSortParam, useSortState } from 'use-sorted-rows';
import { describe, expect, test, vi } from 'vitest';
import { asc, desc } from '../support/order.js';

const mount = (getOptions) => renderHook(() => useSortState(['a', 'b'], getOptions())).result;

describe('flip', () => {
  test('reverses the first key that applies, and never clears it', () => {
    const table = mount(() => ({ defaultSort: 'gone,-a,b' }));
    act(() => table.current.flip());
    expect(table.current.sort).toEqual([asc('gone'), asc('a'), asc('b')]);
    act(() => (table.current.flip(), table.current.flip(), table.current.flip()));
    expect(table.current.sort).toEqual([asc('gone'), desc('a'), asc('b')]);
  });

  test('does nothing to an unsorted table', () => {
    const onSortChange = vi.fn();
    act(mount(() => ({ onSortChange })).current.flip);
    expect(onSortChange).not.toHaveBeenCalled();
  });
});

describe('sort text', () => {
  test('goes in, and a state comes out', () => {
    const onSortChange = vi.fn();
    const table = mount(() => ({ defaultSort: '-a,b', onSortChange }));
    act(() => table.current.setSort('b'));
    act(() => table.current.setSort(() => ''));
    act(() => table.current.reset());
    expect(onSortChange.mock.calls.flat()).toEqual([[asc('b')], [], [desc('a'), asc('b')]]);
  });

  test('controls the state, which keeps its identity', () => {
    const { result, rerender } = renderHook((sort = '-a') =>
      useSortState(['a'], { sort, defaultSort: 'a' }),
    );
    const { sort } = result.current;
    rerender();
    expect(result.current.sort).toBe(sort);
    rerender('');
    expect([sort, result.current.sort]).toEqual([[desc('a')], []]);
  });

  test('is a default for the URL', () =>
    expect(mount(() => useSortParam('none', { defaultSort: '-b' })).current.sort).toEqual([
      desc('b'),
    ]));
});

test.each([
  [{ direction: 'desc' }, [desc('b')]],
  [{ direction: 'asc' }, [asc('b')]],
  [{ direction: 'desc', multi: true }, [asc('a'), desc('b')]],
  [{ direction: null }, [asc('a')]],
  [{ direction: null, multi: false }, [asc('a')]],
])('toggle with %j goes to that step, whatever the cycle', (how, sort) => {
  const table = mount(() => ({ defaultSort: 'a,b', cycle: ['asc'] }));
  act(() => table.current.toggle('b', how));
  expect(table.current.sort).toEqual(sort);
});
