import { act, render, renderHook, waitFor } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { useSortParam, useSortState } from 'use-sorted-rows';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { asc, desc } from '../support/order.js';

const mount = (name, options) =>
  renderHook(() => useSortState(['a', 'b'], useSortParam(name, options))).result;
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

test('writes the default as no parameter, and unsorted as an empty one', () => {
  const table = mount('by', { defaultSort: [desc('b')] });
  expect(table.current.sort).toEqual([desc('b')]);
  act(() => table.current.clear());
  expect([location.search, table.current.sort]).toEqual(['?q=a%20b&sort=-a&flag&by=', []]);
  act(() => table.current.reset());
  expect([location.search, table.current.sort]).toEqual(['?q=a%20b&sort=-a&flag', [desc('b')]]);
});

test("leaves an app's own default alone when it has none", () => {
  const param = renderHook(() => useSortParam()).result.current;
  expect([param.defaultSort, { defaultSort: 'own', ...param }.defaultSort]).toEqual([[], 'own']);
});

test('can replace the entry, and drop other parameters', () => {
  const table = mount('sort', { history: 'replace', resetParams: ['q', 'flag'] });
  const { length } = history;
  act(() => table.current.toggle('b'));
  expect([address(), history.length]).toEqual(['?sort=b#top', length]);
});

test('still sorts when the browser refuses the change', () => {
  const table = mount();
  const push = vi.spyOn(history, 'pushState').mockImplementation(() => {
    throw new DOMException('Too many calls', 'SecurityError');
  });
  act(() => table.current.toggle('b'));
  expect([table.current.sort, location.search]).toEqual([[asc('b')], '?q=a%20b&sort=-a&flag']);
  push.mockRestore();
  act(() => table.current.toggle('b'));
  expect([table.current.sort, location.search]).toEqual([[desc('b')], '?q=a%20b&sort=-b&flag']);
});

test('leaves history to a router, and takes back a change that has not arrived', () => {
  const calls = [];
  const router = [
    new URLSearchParams('page=2&sort=b'),
    (next, how) => calls.push([`${next}`, how]),
  ];
  const table = mount('sort', { router });
  act(() => table.current.setSort([asc('b')]));
  act(() => table.current.toggle('a'));
  act(() => table.current.setSort([asc('b')]));
  expect(calls).toEqual([
    ['page=2&sort=a', { replace: false }],
    ['page=2&sort=b', { replace: false }],
  ]);
  expect(address()).toBe('?q=a%20b&sort=-a&flag#top');
});

test.each([
  [undefined, ''],
  [{ defaultSort: [asc('b')] }, 'b'],
  [{ router: [new URLSearchParams('sort=a')] }, 'a'],
])('with %j the server has its sort, and hydration announces nothing', (options, onServer) => {
  function App() {
    const { sort, announcement } = useSortState(['a', 'b'], useSortParam('sort', options));
    return <p>{`(${sort.map(({ id }) => id)})${announcement}`}</p>;
  }
  const container = document.createElement('div');
  container.innerHTML = renderToString(<App />);
  expect(container.textContent).toBe(`(${onServer})`);
  render(<App />, { container, hydrate: true });
  expect(container.textContent).toBe('(a)');
});

describe('with storageKey', () => {
  const remembering = (options) => mount('by', { storageKey: 'table', ...options });
  beforeEach(() => localStorage.setItem('table', '-b'));

  test('a stored sort replaces the address on arrival, unannounced', () => {
    const entries = history.length;
    const table = remembering();
    expect([table.current.sort, table.current.announcement]).toEqual([[desc('b')], '']);
    expect([address(), history.length]).toEqual(['?q=a%20b&sort=-a&flag&by=-b#top', entries]);
  });

  test('a link wins, and only a change is stored', () => {
    history.replaceState(null, '', '/?by=a');
    const table = remembering();
    expect([table.current.sort, localStorage.table]).toEqual([[asc('a')], '-b']);
    act(() => table.current.flip());
    expect([address(), localStorage.table]).toEqual(['?by=-a', '-a']);
  });

  test('Back to an address with no parameter gives the default', async () => {
    localStorage.clear();
    const table = remembering({ defaultSort: 'a' });
    act(() => table.current.toggle('b'));
    history.back();
    await waitFor(() => expect(table.current.sort).toEqual([asc('a')]));
  });

  test('a stored empty sort beats the default, which can be chosen again', () => {
    localStorage.setItem('table', '');
    const table = remembering({ defaultSort: 'a' });
    expect([table.current.sort, address()]).toEqual([[], '?q=a%20b&sort=-a&flag&by=#top']);
    act(() => table.current.reset());
    expect([table.current.sort, localStorage.table]).toEqual([[asc('a')], 'a']);
  });

  test('the server renders the default, and hydration brings the stored sort', () => {
    const Sort = () => JSON.stringify(useSortParam('by', { storageKey: 'table' }).sort.length);
    const container = document.createElement('div');
    container.innerHTML = renderToString(<Sort />);
    expect(container.textContent).toBe('0');
    render(<Sort />, { container, hydrate: true });
    expect([container.textContent, location.search.endsWith('by=-b')]).toEqual(['1', true]);
  });
});
