import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { useSortState } from 'use-sorted-rows';
import { describe, expect, test, vi } from 'vitest';
import { asc, desc } from '../support/order.js';
import { shownNames, Table } from '../support/table.jsx';

const click = (text) => fireEvent.click(screen.getByText(text));
const sortedHeader = () => document.querySelector('[aria-sort]')?.textContent;

describe.each([undefined, null])('when an owned sort becomes %s', (nothing) => {
  function Owner(options) {
    const [sort, setSort] = useState(nothing);
    return (
      <StrictMode>
        <Table sort={sort} onSortChange={setSort} {...options} />
        <button onClick={() => setSort(nothing)}>forget</button>
      </StrictMode>
    );
  }

  test('the table is unsorted, says so, and starts its cycle afresh', () => {
    render(<Owner />);
    for (let round = 0; round < 2; round++) {
      click('name');
      expect([shownNames(), sortedHeader()]).toEqual([['Abe', 'Bo', 'Cleo'], 'name']);
      click('forget');
      expect([shownNames(), sortedHeader()]).toEqual([['Cleo', 'Abe', 'Bo'], undefined]);
      expect(screen.getByRole('status').textContent).toBe('Not sorted');
    }
  });

  test('the table returns to defaultSort', () => {
    render(<Owner defaultSort="age" />);
    click('name');
    click('forget');
    expect([shownNames(), sortedHeader()]).toEqual([['Cleo', 'Bo', 'Abe'], 'age']);
  });

  test('no render shows the last click, and the owner is not called', () => {
    const [seen, onSortChange] = [[], vi.fn()];
    const { result, rerender } = renderHook(
      (options) => {
        const controls = useSortState(['a', 'b'], { defaultSort: '-b', onSortChange, ...options });
        seen.push(controls.sort);
        return controls;
      },
      { initialProps: { sort: '' } },
    );
    act(() => result.current.toggle('a'));
    seen.length = 0;
    rerender({ sort: nothing });
    expect(seen).toEqual(seen.map(() => [desc('b')]));
    expect(onSortChange).toHaveBeenCalledOnce();
    act(() => result.current.toggle('a', { multi: true }));
    expect(result.current.sort).toEqual([desc('b'), asc('a')]);
  });
});

test('a sort that is always null leaves the state to the hook', () => {
  render(<Table sort={null} />);
  click('name');
  expect(shownNames()).toEqual(['Abe', 'Bo', 'Cleo']);
});
