import { act, render, renderHook, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useSortState } from 'use-sorted-rows';
import { expect, test, vi } from 'vitest';
import { asc, desc } from '../support/order.js';
import { shownNames, Table } from '../support/table.jsx';

test('sortedBy lists the keys that apply, and setSort takes it back', () => {
  const onSortChange = vi.fn();
  const { result, rerender } = renderHook(() =>
    useSortState([{ id: 'name', label: 'Name', thenBy: 'id' }, 'age'], {
      defaultSort: '-age,gone,name',
      onSortChange,
    }),
  );
  const { sortedBy } = result.current;
  expect(sortedBy).toEqual([
    { id: 'age', label: 'age', direction: 'desc' },
    { id: 'name', label: 'Name', direction: 'asc' },
  ]);
  rerender();
  expect(result.current.sortedBy).toBe(sortedBy);

  act(() => result.current.setSort(sortedBy.toReversed()));
  expect(result.current.sort).toStrictEqual([asc('name'), desc('age')]);
  expect(onSortChange.mock.calls).toStrictEqual([[[asc('name'), desc('age')]]]);
});

test.each(['cell', 'button'])('disabled locks a %s header, and keeps the rest', async (pattern) => {
  const { rerender } = render(<Table pattern={pattern} />);
  const control = screen.getByText('name');
  await userEvent.click(control);
  rerender(<Table pattern={pattern} disabled />);
  await userEvent.keyboard('{Enter} ');
  await userEvent.click(control);
  expect(shownNames()).toEqual(['Abe', 'Bo', 'Cleo']);
  expect(control.closest('th').getAttribute('aria-sort')).toBe('ascending');
  expect([document.activeElement, control.getAttribute('aria-disabled')]).toEqual([
    control,
    'true',
  ]);

  rerender(<Table pattern={pattern} disabled={false} />);
  await userEvent.keyboard('{Enter}');
  expect([shownNames()[0], control.hasAttribute('aria-disabled')]).toEqual(['Cleo', false]);
});

test('the actions still work while disabled', () => {
  const { result } = renderHook(() => useSortState(['name'], { disabled: true }));
  act(() => result.current.toggle('name'));
  expect(result.current.sort).toEqual([asc('name')]);
});
