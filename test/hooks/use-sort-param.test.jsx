import { act, renderHook, waitFor } from '@testing-library/react';
import { useSortParam, useSortState } from 'use-sorted-rows';
import { beforeEach, expect, test } from 'vitest';
import { asc, desc } from '../support/order.js';

const mount = (name) => renderHook(() => useSortState(['a', 'b'], useSortParam(name))).result;
const address = () => location.search + location.hash;

beforeEach(() => history.replaceState({ router: 1 }, '', '/?q=a%20b&sort=-a&flag#top'));

test('reads and writes its parameter, and leaves all else as it was', () => {
  const table = mount();
  expect(table.current.sort).toEqual([desc('a')]);
  act(() => table.current.toggle('b', { multi: true }));
  expect([address(), history.state]).toEqual(['?q=a%20b&sort=-a,b&flag#top', { router: 1 }]);
  act(() => table.current.clear());
  expect(address()).toBe('?q=a%20b&flag#top');
});

test('restores any id after a reload', () => {
  const sort = [asc('-a,b'), desc('50% & more+#'), asc('名前')];
  const table = mount();
  act(() => table.current.setSort(sort));
  expect(mount().current.sort).toEqual(sort);
});

test('follows back and forward', async () => {
  const table = mount();
  act(() => table.current.toggle('b'));
  history.back();
  await waitFor(() => expect(table.current.sort).toEqual([desc('a')]));
  history.forward();
  await waitFor(() => expect(table.current.sort).toEqual([asc('b')]));
});

test('adds no history entry for the same sort', () => {
  const table = mount();
  const { length } = history;
  act(() => table.current.setSort([desc('a')]));
  expect(history.length).toBe(length);
});

test('keeps hooks with one name in step, and two names apart', () => {
  const tables = [mount(), mount(), mount('other')];
  act(() => {
    tables[0].current.toggle('b');
    tables[2].current.toggle('a');
  });
  expect(tables.map((table) => table.current.sort)).toEqual([[asc('b')], [asc('b')], [asc('a')]]);
});
