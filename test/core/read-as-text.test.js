import * as full from 'use-sorted-rows/core';
import * as lite from 'use-sorted-rows/lite';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { columnOf, warnings } from '../support/warnings.js';

afterEach(() => vi.unstubAllEnvs());

const MISREAD = [
  ['$1,200.00', '$80', '$9.50'],
  ['1 200,50 €', '80 €', '9,50 €'],
  ['USD 9.50', 'USD 1,200', 'USD 80.25'],
  ['1.5', '1.25', '3'],
  ['-5', '-10', '7'],
  ['12.5%', '−3%', '12.25%'],
  ['3/14/2031', '12/1/2030', '1/2/2032'],
  ['Mar 14, 2031', 'Dec 1, 2030', '2 January 2032'],
].map((cells) => [cells]);

const RIGHT_AS_TEXT = [
  ['Desk', 'Lamp', 'Sofa'],
  ['10', '9', '007'],
  ['2031-03-14', '2030-12-01', '2032-01-02'],
  ['v1.10', 'v1.9', '1.2.3'],
  ['555 123 4567', '+15550001111', '+15550001112'],
  ['Room 1.5', 'Mark 2031a', '-5', 'Lamp'],
].map((cells) => [cells]);

describe.each([
  ['the lite entry', /in the lite entry\. Import/, lite.sortRows],
  [
    "lite's comparator",
    /in the lite entry\. Import/,
    (rows, rule) => rows.toSorted(lite.comparator(rule, { rows })),
  ],
  [
    'a comparator without rows',
    /Give it the rows option/,
    (rows, rule) => rows.toSorted(full.comparator(rule)),
  ],
  [
    'an array',
    /inside an array.*tieBreak/,
    (rows, { value, ...fields }) =>
      full.sortRows(
        rows.map((row) => ({ [value]: [row[value], 'title'] })),
        { value, ...fields },
      ),
  ],
])('in %s', (_, fix, sort) => {
  test.each(MISREAD)('%j warns once, with the fix', (cells) => {
    const column = columnOf(cells);
    sort(...column);
    sort(...column);
    expect(warnings()).toEqual([expect.stringMatching(fix)]);
    expect(cells.some((cell) => warnings()[0].includes(`"${cell}"`))).toBe(true);
  });

  test.each(RIGHT_AS_TEXT)('%j gets no warning', (cells) => {
    sort(...columnOf(cells));
    expect(warnings()).toEqual([]);
  });

  test("type: 'text', a compare and production each silence it", () => {
    const [[cells]] = MISREAD;
    sort(...columnOf(cells, { type: 'text' }));
    sort(...columnOf(cells, { compare: (a, b) => a.length - b.length }));
    vi.stubEnv('NODE_ENV', 'production');
    sort(...columnOf(cells));
    expect(warnings()).toEqual([]);
  });
});

test('the fixes work, and silence the warning', () => {
  const prices = ['$80', '$1,200.00', '$9.50'];
  const sorted = ['$9.50', '$80', '$1,200.00'];
  expect(prices.toSorted(full.comparator({}, { rows: prices }))).toEqual(sorted);
  expect(prices.toSorted(full.comparator({ type: 'number' }))).toEqual(sorted);
  expect(lite.sortRows(prices, { order: sorted })).toEqual(sorted);
  expect(lite.sortRows(prices, (price) => Number(price.replace(/[$,]/g, '')))).toEqual(sorted);
  expect(warnings()).toEqual([]);
});
