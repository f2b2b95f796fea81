import { act, render, renderHook, screen, waitFor } from '@testing-library/react';
import { useState } from 'react';
import { useHold, useSortedRows } from 'use-sorted-rows';
import { expect, inject, test, vi } from 'vitest';
import { pauseAtEveryStep } from '../support/pause.js';
import { getRowId, idsOf } from '../support/table.jsx';

const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, size: length - id }));

function mount(first) {
  const { result, rerender } = renderHook(
    ({ data, columns = ['size'], ...options }) =>
      useSortedRows(data, columns, { sort: 'size', getRowId, ...options }),
    { initialProps: first },
  );
  const settled = () =>
    waitFor(() => expect(result.current.isSorting).toBe(false), { timeout: 50_000 });
  return { result, settled, update: (next) => rerender({ ...first, ...next }) };
}

test('held rows are not read until the hold ends', () => {
  const value = vi.fn((row) => row.size);
  const data = rowsOf(4);
  const { result, update } = mount({ data, columns: [{ id: 'size', value }], hold: true });
  value.mockClear();
  const edited = data.with(0, { id: 0, size: 0 });
  update({ data: edited });
  update({ data: [...edited, { id: 4, size: -1 }] });
  expect([idsOf(result.current.rows), value.mock.calls]).toEqual([[3, 2, 1, 0, 4], []]);
  update({ data: edited, hold: false });
  expect(idsOf(result.current.rows)).toEqual([0, 3, 2, 1]);
});

const fullTest = test.skipIf(inject('entry') === 'lite');
const many = rowsOf(12_000);
const edited = many.with(0, { id: 0, size: 0 });

fullTest.each([
  ['held', { hold: true }],
  ['free', {}],
  ['pinned', { pinned: { head: (row) => row.id === 5 } }],
  ['being sorted another way', { sort: 'id', columns: ['size', 'id'] }],
])('in the background, %s rows are the newest objects at once', async (_, options) => {
  const { result, settled, update } = mount({ data: many, background: true });
  await settled();
  update({ data: edited, ...options });
  expect(result.current.rows.at(-1)).toBe(edited[0]);
  expect(result.current.rows).toHaveLength(many.length);
  await settled();
  expect(result.current.bodyRows.at(options.hold ? -1 : 0)).toBe(edited[0]);
});

fullTest('in the background, children are the newest objects too', async () => {
  const { result, settled, update } = mount({ data: many, background: true, getSubRows: () => [] });
  await settled();
  update({ data: [...many], getSubRows: () => [edited[0]] });
  expect(result.current.subRows(many[1])).toEqual([edited[0]]);
  await settled();
});

fullTest(
  'in the background, a whole new page shows in its own order until it is sorted',
  async () => {
    const { result, settled, update } = mount({ data: many, background: true });
    await settled();
    const page = many.map(({ id, size }) => ({ id: -1 - id, size }));
    update({ data: page });
    expect([result.current.rows[0], result.current.isSorting]).toEqual([page[0], true]);
    await settled();
    expect(result.current.rows[0]).toBe(page.at(-1));
  },
);

fullTest('without getRowId, the old rows stay until the sort ends', async () => {
  const { result, settled, update } = mount({ data: many, background: true, getRowId: undefined });
  await settled();
  update({ data: edited });
  expect(result.current.rows.at(-1)).toBe(many[0]);
  await settled();
  expect(result.current.rows[0]).toBe(edited[0]);
});

fullTest('a background sort waits for a field that was entered while it ran', async () => {
  function Table() {
    const [data, setData] = useState(many);
    const { hold, holdProps } = useHold();
    const table = useSortedRows(data, ['size'], { hold, getRowId, background: true });
    return (
      <>
        <button onClick={() => table.toggle('size')}>sort</button>
        <button onClick={() => setData(edited.with(1, { id: 1, size: -1 }))}>edit</button>
        <div {...holdProps}>
          <input key={table.rows[0].id} aria-label={table.rows[0].id} />
        </div>
        <output>{`${table.rows[0].id} ${table.isSorting}`}</output>
      </>
    );
  }
  pauseAtEveryStep();
  const { rerender } = render(<Table />);
  const shown = () => screen.getByRole('status').textContent;
  const pause = () => act(() => new Promise((resolve) => setTimeout(resolve, 500)));
  act(() => screen.getByText('sort').click());
  const field = screen.getByLabelText('0');
  act(() => field.focus());
  await pause();
  rerender(<Table />);
  act(() => screen.getByText('edit').click());
  await pause();
  expect([shown(), document.activeElement]).toEqual(['0 true', field]);

  act(() => field.blur());
  await waitFor(() => expect(shown()).toBe('1 false'), { timeout: 50_000 });
});

fullTest('a release during a background sort still places the data that came with it', async () => {
  pauseAtEveryStep();
  const { result, settled, update } = mount({ data: many, background: true, sort: '', hold: true });
  update({ sort: 'size' });
  update({ sort: 'size', hold: false });
  update({ sort: 'size', hold: false, data: edited });
  update({ sort: 'size', data: edited });
  await settled();
  expect(result.current.rows[0]).toBe(edited[0]);
});

fullTest.each([
  ['as it runs', [many]],
  ['with more data waiting', [edited, many]],
])('a hold that starts does not drop the sort of a cleared filter, %s', async (_, versions) => {
  pauseAtEveryStep();
  const { result, settled, update } = mount({ data: many.slice(0, 3), background: true });
  for (const data of versions) update({ data });
  update({ data: many, hold: true });
  expect(result.current.isSorting).toBe(true);
  await settled();
  expect(result.current.rows).toEqual(many.toReversed());

  update({ data: edited, hold: true });
  expect([result.current.rows.at(-1), result.current.isSorting]).toEqual([edited[0], false]);
});
