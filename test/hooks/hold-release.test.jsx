import { act, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { useHold, useSortedRows } from 'use-sorted-rows';
import { expect, test } from 'vitest';

test('release lets held rows take their places once, and keeps its identity', () => {
  const seen = new Set();
  function List() {
    const [data, setData] = useState(['a', 'b', 'c']);
    const { hold, holdProps, release } = useHold();
    seen.add(release);
    const { rows } = useSortedRows(data, [], { hold, getRowId: String });
    const rotate = () => setData([...data.slice(1), data[0]]);
    return (
      <div {...holdProps}>
        <output>{rows}</output>
        <button onClick={rotate}>held</button>
        <button onClick={() => (rotate(), release())}>released</button>
      </div>
    );
  }
  render(<List />);
  act(() => screen.getByText('held').focus());
  const shown = ['held', 'released', 'held'].map((name) => {
    act(() => screen.getByText(name).click());
    return screen.getByRole('status').textContent;
  });
  expect([shown, seen.size]).toEqual([['abc', 'cab', 'cab'], 1]);
});
