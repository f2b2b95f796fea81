import { sortRows } from 'use-sorted-rows/core';
import { expect } from 'vitest';

/** Expects the items to sort into the given order from every rotation, forwards and backwards. */
export function expectOrder(expected, rule) {
  for (let start = 0; start < expected.length; start++) {
    const rotated = [...expected.slice(start), ...expected.slice(0, start)];
    expect(sortRows(rotated, rule)).toEqual(expected);
    expect(sortRows(rotated.toReversed(), rule)).toEqual(expected);
  }
}

export function expectTie(items, rule) {
  expect(sortRows(items, rule)).toEqual(items);
  expect(sortRows(items.toReversed(), rule)).toEqual(items.toReversed());
}

export const asc = (id) => ({ id, direction: 'asc' });
export const desc = (id) => ({ id, direction: 'desc' });
