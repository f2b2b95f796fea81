import { act, renderHook } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { useSortState } from 'use-sorted-rows';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { asc, desc } from '../support/order.js';

const mount = (initialProps, columns = ['a', { id: 'b', label: 'Bee' }, 'c']) =>
  renderHook((options) => useSortState([...columns], { ...options }), {
    initialProps,
    wrapper: StrictMode,
  });

test('reports each action once, and never on mount', () => {
  const onSortChange = vi.fn();
  const { result } = mount({ defaultSort: [desc('a')], onSortChange });
  expect(onSortChange).not.toHaveBeenCalled();
  act(() => result.current.toggle('b', { multi: true }));
  act(() => result.current.clear());
  act(() => result.current.setSort([asc('c')]));
  act(() => result.current.reset());
  expect(onSortChange.mock.calls).toEqual([
    [[desc('a'), asc('b')]],
    [[]],
    [[asc('c')]],
    [[desc('a')]],
  ]);
  expect(result.current.sort).toEqual([desc('a')]);
});

test.each([false, true])('chains the actions of one event (controlled: %s)', (isControlled) => {
  const { result } = renderHook(() => {
    const [sort, onSortChange] = useState([]);
    return useSortState(['a', 'b'], isControlled ? { sort, onSortChange } : {});
  });
  act(() => {
    result.current.toggle('a');
    result.current.toggle('a');
    result.current.setSort((sort) => [...sort, asc('b')]);
  });
  expect(result.current.sort).toEqual([desc('a'), asc('b')]);
});

test('starts again from the controlled state when its owner refuses a change', () => {
  const onSortChange = vi.fn();
  const { result } = mount({ sort: [], onSortChange });
  act(() => result.current.toggle('a'));
  act(() => result.current.toggle('a'));
  expect(onSortChange.mock.calls).toEqual([[[asc('a')]], [[asc('a')]]]);
  expect([result.current.sort, result.current.announcement]).toEqual([[], '']);
});

test('keeps its functions, which use the latest options', () => {
  const { result, rerender } = mount({});
  const first = result.current;
  const onSortChange = vi.fn();
  rerender({ onSortChange, cycle: ['desc'], maxKeys: 1, multi: 'always' });
  act(() => first.toggle('a'));
  act(() => first.toggle('b'));
  expect(onSortChange).toHaveBeenLastCalledWith([desc('b')]);
  for (const name of ['setSort', 'toggle', 'clear', 'reset'])
    expect(result.current[name]).toBe(first[name]);
});

test('keeps unknown ids in the state', () => {
  const { result } = mount({ defaultSort: [asc('late')] });
  act(() => result.current.toggle('a', { multi: true }));
  expect(result.current.sort).toEqual([asc('late'), asc('a')]);
});

test('announces by label once the sort has changed, even back to its start', () => {
  const start = [asc('a'), desc('b')];
  const { result, rerender } = mount({ sort: start });
  rerender({ sort: [...start] });
  expect(result.current.announcement).toBe('');
  rerender({ sort: [asc('b')], announce: JSON.stringify });
  expect(result.current.announcement).toBe('[{"id":"b","label":"Bee","direction":"asc"}]');
  rerender({ sort: start });
  expect(result.current.statusProps.children).toBe('Sorted by a ascending, then by Bee descending');
});

test.each([
  [['a', { id: 'a' }], {}, /two columns.*"a"/],
  [[{ label: 'A' }], {}, /column 1.*id/],
  [[{ id: 'a', type: 'int' }], {}, /"a".*"int"/],
])('throws for the columns %j with %j', (columns, options, message) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => mount(options, columns)).toThrow(message);
});

describe('an owner that answers late', () => {
  function mountLate() {
    const onSortChange = vi.fn();
    const { result, rerender } = mount({ sort: [], onSortChange });
    return {
      click: (id, multi) => (
        act(() => result.current.toggle(id, { multi })),
        onSortChange.mock.lastCall[0]
      ),
      answer: (sort) => rerender({ sort, onSortChange }),
    };
  }

  test('gets clicks that build on those it has not answered', () => {
    const { click, answer } = mountLate();
    click('a');
    expect(click('b', true)).toEqual([asc('a'), asc('b')]);
    answer([asc('a')]);
    expect(click('c', true)).toEqual([asc('a'), asc('b'), asc('c')]);
  });

  test('wins with a state of its own', () => {
    const { click, answer } = mountLate();
    click('a');
    answer([desc('c')]);
    expect(click('b', true)).toEqual([desc('c'), asc('b')]);
  });

  test('wins by not answering at all', () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const { click } = mountLate();
    click('a');
    vi.advanceTimersByTime(2000);
    expect(click('b', true)).toEqual([asc('b')]);
  });
});
