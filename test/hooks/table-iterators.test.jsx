import { act, render } from '@testing-library/react';
import { StrictMode, Suspense } from 'react';
import { describe, expect, test } from 'vitest';
import { people, shownNames, Table } from '../support/table.jsx';

describe('an iterator gives its rows', () => {
  const iterator = () => new Set(people).values();

  test('under StrictMode', () => {
    render(<Table data={iterator()} />, { wrapper: StrictMode });
    expect(shownNames()).toEqual(['Cleo', 'Abe', 'Bo']);
  });

  test('when a child suspends at mount', async () => {
    const gate = { isOpen: false };
    const opening = new Promise((resolve) => (gate.open = resolve));
    function Slow() {
      if (!gate.isOpen) throw opening;
      return null;
    }
    const page = (
      <Suspense>
        <Table data={iterator()}>
          <Slow />
        </Table>
      </Suspense>
    );
    await act(async () => render(page));
    gate.isOpen = true;
    await act(async () => gate.open());
    expect(shownNames()).toEqual(['Cleo', 'Abe', 'Bo']);
  });
});
