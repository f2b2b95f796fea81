import { renderHook } from '@testing-library/react';
import { useSortedRows } from 'use-sorted-rows';
import { expect, test } from 'vitest';
import { asc } from '../support/order.js';

const warnings = () => console.warn.mock.calls.join();

test.each([
  ['size', ''],
  ['szie', expect.stringMatching(/"szie".*matches no row/)],
])('in a tree of groups, the path %s warns only if no level has it', (id, expected) => {
  const group = { children: [{ children: [{ size: 1 }] }] };
  group.children.push(group);
  renderHook(() =>
    useSortedRows([group], [id], { sort: [asc(id)], getSubRows: (row) => row.children }),
  );
  expect(warnings()).toEqual(expected);
});
