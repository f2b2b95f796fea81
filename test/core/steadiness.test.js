import fc from 'fast-check';
import { describeColumn, sortRows } from 'use-sorted-rows/core';
import { describe, expect, test } from 'vitest';
import { EVERYDAY_CELLS, everydayColumn } from '../support/everyday-columns.js';
import { expectOrder } from '../support/order.js';
import { expectText } from '../support/reading.js';
import { runs } from '../support/runs.js';

const times = (count, ...cells) => Array(count).fill(cells).flat();
const orderOfTexts = (cells, rule) => [...new Set(sortRows(cells, rule))];

describe('a placeholder counts once', () => {
  test.each([
    [['512 kB', '20 MB', '1.5 GB'], ['Folder'], 5],
    [['512 kB', '20 MB', '1.5 GB'], ['Folder'], 5000],
    [['4 days ago', '3 hours ago', '9 minutes ago'], ['Never'], 70],
    [['yesterday', 'today', 'tomorrow'], ['Never'], 70],
    [['Fee $700', 'Fee $1,100'], ['Ask us'], 70],
    [['$90 firm', '$1,100 or best offer'], ['Ask us'], 70],
    [['$700', '$40k', '$1.5M'], ['Let', 'Sold', 'Withdrawn'], 70],
    [['March', 'April', 'August'], ['None'], 70],
    [[-7, 5], ['None', 'Unknown'], 70],
  ])('%j beside %j, %i times', (values, words, count) => {
    const cells = [...times(count, ...words), ...values.toReversed()];
    expect(orderOfTexts(cells)).toEqual([...values, ...words]);
    const descending = [...values.toReversed(), ...words.toReversed()];
    expect(orderOfTexts(cells, { direction: 'desc' })).toEqual(descending);
  });

  test('beside fewer values, if those are repeated too', () =>
    expect(
      orderOfTexts([...times(20, '1 GB', '9 MB'), ...times(30, 'Folder', 'Link', 'Pipe')]),
    ).toEqual(['9 MB', '1 GB', 'Folder', 'Link', 'Pipe']));

  test.each([
    [times(10, '76ers', 'Bulls', 'Heat', 'Jazz')],
    [times(10, 'April', 'June', 'Bea', 'Kim', 'Ola')],
    [['Gate 2', 'Gate 11', ...times(9, 'Lounge')]],
    [['$5 voucher', '$20 voucher', ...times(3, 'Ash', 'Elm', 'Fir', 'Oak', 'Yew')]],
  ])('but names stay text: %#', (cells) => expectText(cells));
});

describe('one odd cell among hundreds', () => {
  const prices = ['$70', '$850', '$3,100', '$12,000'];
  test.each([
    [prices, '$1,'],
    [prices, '$1,2'],
    [prices, '$1,25'],
    [['3.125', '3.5', '10.25'], '1.2.3'],
    [['1.25-3', '1.5-2', '10-12'], '11-5'],
    [['200 g', '750 g', '1.5 kg'], '2 lb'],
    [['250 m', '800 m', '1.5 km', '2 km'], '5. km'],
    [['250 m', '800 m', '1.5 km', '2 km'], '5. m'],
    [['20 min', '45 min', '1.5 h'], '6. h'],
    [['45 min', '2 h', '3 days'], '5 mi'],
    [['(2 votes)', '(30 votes)', '(1,100 votes)'], '7 votes'],
    [['900K views', '1.5M views'], '3 km'],
    [['from $5', '$5', '$20', 'from $20'], '1/2'],
    [['CAD-20', 'CAD-100'], '7'],
  ])('leaves %j in order beside %s', (values, odd) => {
    for (const rule of [
      {},
      { locale: 'en' },
      ...(/^CAD/.test(values[0]) ? [] : [{ type: 'number' }]),
    ]) {
      const sorted = orderOfTexts([odd, ...times(120, ...values.toReversed())], rule);
      expect(sorted.filter((cell) => cell !== odd)).toEqual(values);
    }
  });

  test('is a stray, and development says so', () =>
    expect(describeColumn(['$1,2', ...times(100, ...prices)])).toMatchObject({
      decimalMark: '.',
      warnings: [expect.stringContaining('"$1,2"')],
    }));

  test('is still read where that changes no other cell', () =>
    expect(orderOfTexts(['2,5', ...times(200, '3', '2')])).toEqual(['2', '2,5', '3']));

  test('still shows that the others are no seats', () =>
    expect(orderOfTexts(['1.5 kB', ...times(200, '90 B', '512 B')]).at(-1)).toBe('1.5 kB'));

  test('may show that the day comes first', () =>
    expect(orderOfTexts(['27/01/2031', ...times(200, '01/03/2031', '02/02/2031')])).toEqual([
      '27/01/2031',
      '02/02/2031',
      '01/03/2031',
    ]));

  test.each([
    ['de', ['15.01.23', '02.03.24', '01.10.25'], '19.02.2'],
    ['en', ['15/01/23', '02/03/24', '01/10/25'], '19/02/2'],
    ['ja', ['23/01/15', '24/03/02', '25/10/01'], '9/3/10'],
  ])('in %s, does not move the year of %j', (locale, dates, odd) => {
    const sorted = orderOfTexts([odd, ...times(100, ...dates.toReversed())], { locale });
    expect(sorted.filter((cell) => cell !== odd)).toEqual(dates);
  });

  test('decides where a tenth of the cells are like it', () => {
    expect(orderOfTexts(times(40, '2,5', ...times(3, '1.234', '900', '80')))[1]).toBe('80');
    expectText(times(40, '1.2.3', ...times(3, '1.9', '1.10', '2.0')));
  });
});

test('in a short column, a cell that ends in its mark shows nothing', () => {
  expectOrder(['$1,', '$70', '$850', '$3,100']);
  for (const typed of ['5. km', '5. m']) {
    const sorted = sortRows(['2 km', '800 m', typed, '1.5 km', '250 m']);
    expect(sorted.filter((cell) => cell !== typed)).toEqual(['250 m', '800 m', '1.5 km', '2 km']);
  }
  expectOrder(['1.', '70', '850', '3.100'], { locale: 'de' });
});

test.each([
  [['200 g', '750 g', '1.5 kg', '2 lb']],
  [['90 cm', '5 m', '1.2 km', '3 ft']],
  [['2 xy', '700 B', '800 B', '900 B', '1 kB', '1 MB']],
])('units go by two thirds at any length: %j', (cells) => expectOrder(cells));

const NAMES = Object.keys(EVERYDAY_CELLS);
const seed = fc.integer({ min: 1e6, max: 2e9 });
const SLIPS = ['1,2', '1.2', '1.2.3', '11-5', '2 lb', '3 km', '5m', '2K', '3:5', '0', '(7)', 'x1'];

/** A cell of any column, whole or half typed, one of its own with a character deleted, or a slip. */
const addedTo = (name) =>
  fc.oneof(
    fc.constantFrom(...SLIPS),
    fc.tuple(seed, fc.nat()).map(([seed, at]) => {
      const characters = [...everydayColumn(name, { seed, length: 1 }).cells[0]];
      return characters.toSpliced(at % characters.length, 1).join('');
    }),
    fc
      .tuple(fc.oneof(fc.constant(name), fc.constantFrom(...NAMES)), seed, fc.nat(12))
      .map(([other, seed, typed]) =>
        everydayColumn(other, { seed, length: 1 }).cells[0].slice(0, typed || undefined),
      ),
  );

test.each(NAMES)('no added or half-typed cell changes the order of a few hundred %s', (name) => {
  const shape = fc.record({
    seed,
    length: fc.integer({ min: 200, max: 400 }),
    placeholders: fc.constantFrom(0, 0.1, 0.5),
  });
  const type = fc.constantFrom('auto', 'auto', /date|relative/.test(name) ? 'date' : 'number');
  const property = fc.property(shape, addedTo(name), type, (shape, added, type) => {
    // These are text, and as numbers they have no order to keep.
    fc.pre(type === 'auto' || !['versions', 'codes', 'orders'].includes(name));
    const { cells, locale } = everydayColumn(name, shape);
    const rows = cells.map((cell) => ({ cell }));
    const rule = { value: 'cell', locale, type };
    const others = sortRows([...rows, { cell: added, isAdded: true }], rule).filter(
      ({ isAdded }) => !isAdded,
    );
    const textsOf = (sorted) => sorted.map(({ cell }) => cell).join(' | ');
    expect(textsOf(others)).toBe(textsOf(sortRows(rows, rule)));
  });
  fc.assert(property, { numRuns: runs(80), endOnFailure: true });
});
