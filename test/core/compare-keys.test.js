import * as full from 'use-sorted-rows/core';
import * as lite from 'use-sorted-rows/lite';
import { describe, expect, test } from 'vitest';
import { columnOf, warnings } from '../support/warnings.js';

describe.each([
  ['sortRows', full.sortRows],
  ['the lite entry', lite.sortRows],
  ['comparator', (rows, rule) => rows.toSorted(full.comparator(rule))],
])('in %s, a compare', (_, sort) => {
  test('that was written for whole rows warns once, and the fix works', () => {
    const [rows, { value }] = columnOf([3, 1, 2]);
    const compare = (a, b) => a[value] - b[value];
    expect(sort(rows, { value, compare })).toEqual(rows);
    expect(sort(rows, { value: (row) => row, compare })).toEqual([rows[1], rows[2], rows[0]]);
    expect(warnings()).toEqual([expect.stringMatching(/returned NaN.*value: \(row\) => row/)]);
  });

  test('that subtracts two infinities gets no warning', () => {
    sort(...columnOf([Infinity, 1, Infinity], { compare: (a, b) => a - b }));
    expect(warnings()).toEqual([]);
  });
});
