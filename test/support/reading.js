import { describeColumn, sortRows } from 'use-sorted-rows/core';
import { expect } from 'vitest';
import { expectOrder } from './order.js';

export const asText = (cells, locale) =>
  cells.toSorted(new Intl.Collator(locale, { numeric: true }).compare);

/** In order under 'auto' and under its declared type, and not merely because text would be. */
export function expectRead(cells, locale, type = 'number') {
  expectOrder(cells, { locale });
  expectOrder(cells, { locale, type });
  expect(asText(cells, locale)).not.toEqual(cells);
}

export function expectText(cells, locale) {
  expect(describeColumn(cells, { locale }).kind).toBe('text');
  expect(sortRows(cells, { locale })).toEqual(asText(cells, locale));
}
