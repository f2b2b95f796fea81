import { act, renderHook } from '@testing-library/react';
import { useSortedRows } from 'use-sorted-rows';
import { expect, test } from 'vitest';
import { asc, desc } from '../support/order.js';
import { people } from '../support/table.jsx';

const warnings = () => console.warn.mock.calls.join();

test.each([
  ['sort', [null, desc('age')], [desc('age')]],
  ['sort', [{ id: 'name', direction: 'up' }, 'name', { direction: 'asc' }], []],
  ['defaultSort', { id: 'age', direction: 'asc' }, []],
  ['defaultSort', [7, asc('age')], [asc('age')]],
])('a %s of %j keeps its valid keys, and warns', (option, given, kept) => {
  const changes = [];
  const options = { [option]: given, onSortChange: (sort) => changes.push(sort) };
  const { result } = renderHook(() => useSortedRows(people, ['name', 'age'], options));
  expect(result.current.sort).toEqual(kept);
  expect(warnings()).toContain(JSON.stringify(given));
  act(() => result.current.toggle('name', { multi: true }));
  expect(changes).toEqual([[...kept, asc('name')]]);
});
