import { act, render, renderHook, screen, waitFor } from '@testing-library/react';
import fc from 'fast-check';
import { Component, startTransition, StrictMode, Suspense, useState } from 'react';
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

test('shows a pin that moves no row, and its removal', async () => {
  const options = { sort: [asc('name')], getRowId };
  const { result, rerender, finished } = mount(options);
  await finished();
  const [first] = result.current.rows;
  for (const head of [[first.id], []]) {
    rerender({ ...options, pinned: { head } });
    await finished();
    expect(idsOf(result.current.headRows)).toEqual(head);
  }
});

test('shows children that load later', async () => {
  const options = {
    sort: [asc('size')],
    columns: () => [{ id: 'size', value: (row) => row.size }],
  };
  const { result, rerender, finished } = mount({ ...options, getSubRows: () => [] });
  await finished();
  rerender({ ...options, getSubRows: () => [many[2], many[1]] });
  await waitFor(() => expect(idsOf(result.current.subRows(many[0]))).toEqual([1, 2]), {
    timeout: 50_000,
  });
});

let clock = 0;
test.each([
  ['an accessor that reads the clock', () => many, (row) => clock - row.size, 1],
  ['rows rebuilt in render', () => many.map((row) => ({ ...row })), (row) => -row.size, 1],
  ['rows that hold the time', () => many.map((row) => ({ ...row, clock })), (row) => -row.size, 2],
])('comes to rest with %s', async (_, getData, read, sorts) => {
  let reads = 0;
  const { result } = renderHook(() => {
    clock++;
    const value = (row) => (reads++, read(row));
    return useSortedRows(getData(), [{ id: 'age', value }], {
      background: true,
      sort: [asc('age')],
    });
  });
  for (let round = 0; round < 5; round++) await turns(100);
  expect([result.current.isSorting, result.current.rows[0].size, reads]).toEqual([
    false,
    999,
    sorts * many.length,
  ]);
});

test.each([
  ['one row', (rows) => rows.with(5, { id: 5, size: -1 })],
  ['every row', (rows) => rows.map((row) => ({ ...row, size: row.id === 5 ? -1 : row.size }))],
])('sees a change to %s that shares a render with a finished sort', async (_, edit) => {
  const { result } = renderHook(() => {
    const [data, setData] = useState(many);
    return { setData, ...useSortedRows(data, ['size'], { background: true, sort: 'size' }) };
  });
  await act(async () => {
    for (let turn = 0; turn < 200; turn++) await new Promise(setImmediate);
    result.current.setData(edit);
  });
  await waitFor(() => expect(result.current.rows[0].id).toBe(5), { timeout: 50_000 });
});

test('never shows the rows of a render that was thrown away', async () => {
  const [thrownAway, kept] = [many.toReversed(), many.slice(1)];
  let setData;
  const shown = [];
  function Rows() {
    const [data, set] = useState([]);
    setData = set;
    const { rows } = useSortedRows(data, COLUMNS, { background: true, sort: [asc('name')] });
    if (data === thrownAway) throw new Promise(() => {});
    shown.push(rows.length);
    return null;
  }
  render(<Rows />, { wrapper: Suspense });
  await act(async () => startTransition(() => setData(thrownAway)));
  act(() => setData(kept));
  expect(new Set(shown)).toEqual(new Set([0, kept.length]));
});

test('once settled, agrees with the synchronous hook in every field', async () => {
  const start = many.slice(0, 10_050).map(({ id, size }) => ({ id, size, rank: id % 7 }));
  const id = fc.constantFrom(0, 1, 129, 10_049);
  const edit = fc.oneof(
    fc.record({ sort: fc.constantFrom('', 'size', '-size', 'rank,-size') }),
    fc.record({ head: fc.uniqueArray(id, { maxLength: 2 }) }),
    fc.record({ tailId: id, sortsPins: fc.boolean() }),
    fc.record({ children: fc.shuffledSubarray(start.slice(0, 3)) }),
    fc.record({ sign: fc.constantFrom(1, -1) }),
    fc.tuple(id, fc.integer({ min: -1, max: 1000 })).map(([at, size]) => ({
      data: start.with(at, { ...start[at], size }),
    })),
    fc.constantFrom({ data: start.slice(100) }, { data: start.slice(1) }),
  );
  function useBoth({ data, sort, head, tailId, sortsPins, children, sign }) {
    const columns = ['size', { id: 'rank', value: (row) => sign * row.rank }];
    const pinned = { head, tail: (row) => row.id === tailId, sort: sortsPins };
    const options = { sort, pinned, getRowId, getSubRows: () => children };
    return [
      useSortedRows(data, columns, options),
      useSortedRows(data, columns, { ...options, background: true }),
    ];
  }
  const fieldsOf = ({ rows, headRows, bodyRows, tailRows, subRows, isSorting, sort }) =>
    JSON.stringify([rows, headRows, bodyRows, tailRows, subRows(start[0]), isSorting, sort]);

  const steps = fc.array(fc.tuple(edit, fc.constantFrom(0, 3, 'settle')), {
    minLength: 6,
    maxLength: 6,
  });
  const property = fc.asyncProperty(steps, async (steps) => {
    let props = { data: start, sort: 'size', sign: 1 };
    const { result, rerender, unmount } = renderHook(useBoth, { initialProps: props });
    for (const [change, wait] of [...steps, [{}, 'settle']]) {
      if (Object.keys(change).length) rerender((props = { ...props, ...change }));
      await turns(wait === 'settle' ? 300 : wait);
      if (wait === 'settle')
        expect(fieldsOf(result.current[1]) === fieldsOf(result.current[0])).toBe(true);
    }
    unmount();
  });
  await fc.assert(property, { numRuns: 12, endOnFailure: true });
});

test('a hold that ends for one render still lets the rows be sorted', async () => {
  const options = { sort: 'name', getRowId };
  const table = mount({ ...options, hold: false });
  await table.finished();
  const data = many.map((row) => ({ ...row, name: [...row.name].reverse().join('') }));
  table.rerender({ ...options, hold: true });
  table.rerender({ ...options, data, hold: false });
  table.rerender({ ...options, data, hold: true });
  await table.finished();
  table.expectRows(sortRows(data, 'name'));
});
