import { act, render, renderHook } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { useSortState, useStoredSort } from 'use-sorted-rows';
import { afterEach, describe, expect, test } from 'vitest';
import { asc, desc } from '../support/order.js';

const mount = (getOptions) => renderHook(() => useSortState(['a', 'b'], getOptions())).result;

describe('useStoredSort', () => {
  const stored = (options, key = 'people') => mount(() => useStoredSort(key, options));
  afterEach(() => localStorage.clear());

  test('opens stored text, and stores text', () => {
    localStorage.setItem('people', '-b,a');
    const table = stored({ defaultSort: 'a' });
    expect(table.current.sort).toEqual([desc('b'), asc('a')]);
    act(() => table.current.toggle('a'));
    expect(localStorage.getItem('people')).toBe('-a');
  });

  test('starts at the default, which a stored empty sort beats', () => {
    const table = stored({ defaultSort: '-a' });
    expect([table.current.sort, localStorage.length]).toEqual([[desc('a')], 0]);
    act(() => table.current.clear());
    expect(stored({ defaultSort: '-a' }).current.sort).toEqual([]);
    act(() => table.current.reset());
    expect(table.current.sort).toEqual([desc('a')]);
  });

  test('keeps hooks with one key in step, across tabs too', () => {
    const tables = [stored(), stored(), stored({}, 'other')];
    const sorts = () => tables.map((table) => table.current.sort);
    act(() => tables[0].current.toggle('a'));
    expect(sorts()).toEqual([[asc('a')], [asc('a')], []]);
    localStorage.setItem('people', '-b');
    act(() => void dispatchEvent(new StorageEvent('storage', { key: 'people' })));
    expect(sorts()).toEqual([[desc('b')], [desc('b')], []]);
  });

  test('uses the storage that it is given', () => {
    const table = stored({ storage: sessionStorage });
    act(() => table.current.toggle('b'));
    expect([sessionStorage.getItem('people'), localStorage.length]).toEqual(['b', 0]);
  });

  const refuse = () => expect.unreachable('Forbidden');
  test.each([
    ['forbidden', { getItem: refuse, setItem: refuse }],
    ['full', { getItem: () => 'a', setItem: refuse }],
  ])('still sorts where storage is %s', (_, storage) => {
    const tables = [stored({ storage }), stored({ storage })];
    act(() => tables[0].current.toggle('b'));
    expect(tables[1].current.sort).toEqual([asc('b')]);
  });

  test('renders the default on a server, and hydrates in silence', () => {
    localStorage.setItem('people', 'b');
    function App() {
      const { sort, announcement } = useSortState(
        ['a', 'b'],
        useStoredSort('people', { defaultSort: 'a' }),
      );
      return <p>{sort[0].id + announcement}</p>;
    }
    const container = document.createElement('div');
    container.innerHTML = renderToString(<App />);
    expect(container.textContent).toBe('a');
    render(<App />, { container, hydrate: true });
    expect(container.textContent).toBe('b');
  });
});
