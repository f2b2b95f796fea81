import { act, render, renderHook, screen, waitFor } from '@testing-library/react';
import { Component, StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { sortRows, useSortedRows } from 'use-sorted-rows';
import { beforeEach, expect, test, vi } from 'vitest';
import { asc, desc } from '../support/order.js';
import { pauseAtEveryStep } from '../support/pause.js';
import { getRowId, idsOf } from '../support/table.jsx';

beforeEach(pauseAtEveryStep);

const many = Array.from({ length: 12_000 }, (_, id) => ({
  id,
  name: ((id * 7919) % 12_007).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]),
  size: (id * 31) % 1000,
}));
const COLUMNS = ['name', 'size'];

const turns = (count) =>
  act(async () => {
    for (let turn = 0; turn < count; turn++) await new Promise(setImmediate);
  });

function mount(initialProps, wrapper) {
  const shown = new Set();
  const hook = renderHook(
    ({ data = many, columns = () => COLUMNS, ...options } = {}) => {
      const table = useSortedRows(data, columns(), { background: true, ...options });
      shown.add(table.rows);
      return table;
    },
    { initialProps, wrapper },
  );
  const { result } = hook;
  return {
    ...hook,
    shown,
    click: (id) => act(() => result.current.toggle(id)),
    expectRows: (rows) => expect(idsOf(result.current.rows)).toEqual(idsOf(rows)),
    finished: () =>
      waitFor(() => expect(result.current.isSorting).toBe(false), { timeout: 50_000 }),
  };
}

test.each([undefined, StrictMode])(
  'changes the header at once and the rows when ready (%s)',
  async (wrapper) => {
    const { result, click, expectRows, finished } = mount({ defaultSort: [asc('size')] }, wrapper);
    expect(result.current.isSorting).toBe(true);
    expectRows(many);
    await finished();
    click('name');
    expect([result.current.header('name').direction, result.current.isSorting]).toEqual([
      'asc',
      true,
    ]);
    expectRows(sortRows(many, 'size'));
    await finished();
    expectRows(sortRows(many, 'name'));

    click('name');
    expect(result.current.isSorting).toBe(false);
    expectRows(sortRows(many, '-name'));
  },
);

test.each([
  ['a small table', { data: many.slice(0, 10_000) }],
  ['a table without the option', { background: false }],
])('%s sorts during render', (_, props) => {
  const { result, expectRows } = mount({ ...props, sort: [asc('name')] });
  expect(result.current.isSorting).toBe(false);
  expectRows(sortRows(props.data ?? many, 'name'));
});

test('a second click replaces the work in hand', async () => {
  const { click, shown, expectRows, finished } = mount();
  click('name');
  await turns(3);
  click('size');
  await finished();
  await turns(200);
  expectRows(sortRows(many, 'size'));
  expect(shown.size).toBe(2);
});

test('clearing the sort drops the work in hand', async () => {
  const { result, click, shown } = mount();
  click('name');
  act(() => result.current.clear());
  await turns(200);
  expect([result.current.isSorting, shown.size]).toEqual([false, 1]);
});

test('data that keeps arriving cannot starve it, and the last data wins', async () => {
  const sort = [asc('name')];
  const { result, rerender, expectRows, finished } = mount({ sort });
  let data = many;
  for (
    let id = many.length;
    result.current.rows[0] === many[0] && result.current.rows[1] === many[1];
    id++
  ) {
    expect(id).toBeLessThan(many.length + 500);
    rerender({ sort, data: (data = [...data, { id, name: 'aa' }]) });
    await turns(1);
  }
  expect(result.current.isSorting).toBe(true);
  await finished();
  expectRows(sortRows(data, 'name'));
});

test('shows data that loads late in source order until it is sorted', () => {
  const sort = [asc('name')];
  const { rerender, expectRows } = mount({ sort, data: [] });
  rerender({ sort });
  expectRows(many);
});

test('comes to rest with everything inline, and follows an accessor that changed', async () => {
  const read = vi.fn((row, sign) => sign * row.size);
  const { result, rerender } = renderHook((sign = 1) =>
    useSortedRows(many.filter(Boolean), [{ id: 'size', value: (row) => read(row, sign) }], {
      background: true,
      sort: [asc('size')],
      pinned: { tail: (row) => row.id === 0 },
    }),
  );
  for (let round = 0; round < 4; round++) await turns(100);
  read.mockClear();
  await turns(100);
  expect([result.current.isSorting, result.current.rows[0].size, read.mock.calls.length]).toEqual([
    false,
    0,
    0,
  ]);
  rerender(-1);
  await waitFor(() => expect(result.current.rows[0].size).toBe(999), { timeout: 50_000 });
});

test('holds its order while the data changes', async () => {
  const options = { sort: [desc('size')], hold: true, getRowId };
  const { rerender, expectRows, finished } = mount(options);
  await finished();
  rerender({ ...options, data: many.map((row) => ({ ...row, size: -row.size })) });
  await finished();
  expectRows(sortRows(many, '-size'));
});

test('stops at unmount', async () => {
  const value = vi.fn((row) => row.name);
  const columns = [{ id: 'name', type: 'text', value }];
  mount({ sort: [asc('name')], columns: () => columns }).unmount();
  await turns(50);
  expect(value.mock.calls.length).toBeLessThan(many.length);
});

test("an accessor's error reaches the error boundary", async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render = () => this.state.error?.message ?? this.props.children;
  }
  function value(row) {
    if (row.id === 11_000) throw new Error('no such name');
    return row.name;
  }
  const Rows = () =>
    useSortedRows(many, [{ id: 'name', value }], { background: true, sort: [asc('name')] }).rows
      .length;
  render(<Rows />, { wrapper: Boundary });
  expect(await screen.findByText('no such name')).toBeTruthy();
});

test('hydrates with no mismatch, and then sorts', async () => {
  function First() {
    const { rows, isSorting } = useSortedRows(many, COLUMNS, {
      background: true,
      defaultSort: [desc('size')],
    });
    return <p>{`${rows[0].size} ${isSorting}`}</p>;
  }
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<First />);
  expect(container.textContent).toBe('0 true');
  const onRecoverableError = vi.fn();
  render(<First />, { container, hydrate: true, onRecoverableError });
  await screen.findByText('999 false');
  expect(onRecoverableError).not.toHaveBeenCalled();
});
