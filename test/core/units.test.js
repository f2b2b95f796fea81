import { describeColumn, units } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { expectOrder, expectTie } from '../support/order.js';

const weight = units({ st: 224, lb: 16, oz: 1 });
const valueOf = (cell, type, locale) => describeColumn([cell], { type, locale }).numberOf(cell);

test.each([
  ['8 oz', 8],
  ['8oz.', 8],
  ['2.5 LBS', 40],
  ['1 lb 4 oz', 20],
  ['1 st, 2 lb', 256],
  ['-1 lb 4 oz', -20],
  ['1,000 oz', 1000],
  ['7', 7],
  [7, 7],
  ['3 kg', undefined],
  ['4 oz 1 lb', undefined],
  ['lb', undefined],
])('units reads %j as %s', (cell, value) => expect(valueOf(cell, weight)).toBe(value));

test('a cell with another unit is a blank, last in both directions', () => {
  expectOrder(['8 oz', '1 lb', '3 kg'], { type: weight });
  expectOrder(['1 lb', '8 oz', '3 kg'], { type: weight, direction: 'desc' });
});

test('equal amounts tie', () =>
  expectTie(['1.1 mi', '1936 yd'], { type: units({ mi: 1760, yd: 1 }) }));

test('a bare number counts 1', () =>
  expectOrder(['250m', '0.5', '1500m', 2], { type: units({ m: 0.001 }) }));

test('case and a plural count where the table tells them apart', () => {
  const type = units({ m: 60, ms: 0.001, M: 2_592_000 });
  expect(['2 m', '2 ms', '2 M'].map((cell) => valueOf(cell, type))).toEqual([
    120, 0.002, 5_184_000,
  ]);
});

test('a unit may be a mark, hold a digit, or come first', () => {
  expectOrder(['11″', '5\' 9"', '6’1”'], { type: units({ "'": 12, '"': 1 }) });
  expectOrder(['900 m2', '0.5 ha', '1 km²'], { type: units({ m2: 1, ha: 1e4, km2: 1e6 }) });
  expectOrder(['¢90', '$2'], { type: units({ $: 100, '¢': 1 }) });
});

test("the locale's decimal mark applies", () =>
  expect(valueOf('1.500 Pfund', units({ Pfund: 2 }), 'de')).toBe(3000));

test.each([
  [{}, /at least one unit/],
  [undefined, /at least one unit/],
  [{ lb: 0 }, /"lb".*positive/],
  [{ lb: -1 }, /"lb".*positive/],
  [{ lb: NaN }, /"lb".*positive/],
  [{ lb: Infinity }, /"lb".*positive/],
  [{ lb: '16' }, /"lb".*positive/],
])('units(%o) throws', (table, message) => expect(() => units(table)).toThrow(message));
