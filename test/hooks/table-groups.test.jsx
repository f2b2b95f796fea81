import { renderHook } from '@testing-library/react';
import { useSortedRows } from 'use-sorted-rows';
import { expect, test } from 'vitest';
import { asc, desc } from '../support/order.js';
import { idsOf, people } from '../support/table.jsx';

test.each([
  ['when unsorted', [], [1, 3, 2]],
  ['before the active keys', [asc('name')], [3, 1, 2]],
  ['in the direction of an active key on its path', [asc('name'), desc('years')], [2, 3, 1]],
])('sortFirst applies %s', (_, sort, ids) => {
  const columns = ['name', { id: 'years', value: 'age' }];
  const { result } = renderHook(() =>
    useSortedRows(people, columns, { sort, sortFirst: 'age', tieBreak: '-id' }),
  );
  expect([idsOf(result.current.rows), result.current.sort]).toEqual([ids, sort]);
});
