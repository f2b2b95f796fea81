import { sortRows } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { expectOrder, expectTie } from '../support/order.js';

test.each([
  ['negatives', ['-31', '-4', '0', '9']],
  ['signs', ['−12', '–7', '- 3', '+2', '10']],
  ['a trailing minus', ['1,200.00-', '15.00-', '3.00']],
  ['decimals', ['3.125', '3.48', '3.7']],
  ['a bare decimal mark', ['-.5', '.25', '0.3', '2.']],
  ['exponents', ['-1e3', '2.5E-4', '0.1', '1,5e2', '1e+21']],
  ['money', ['$980.25', '$3,400.10', '$12,050.00']],
  ['signs around the currency', ['-$9.00', '$-8.00', '$ (7.00)', '(6.00) $', '$0.50']],
  ['accounting negatives', ['($1,200.00)', '-$75.50', '$40.00']],
  ['currency codes', ["CHF-1'200.50", 'CHF-5', 'CHF 3', '40 EUR']],
  ['local currency signs', ['-kr 20', 'Rs.500', 'R$ 700', '1 200 zł']],
  ['whole amounts with a dash', ['€ -20,-', '€ 7,50', '€ 1.200,-']],
  ['a decimal comma and no-break spaces', ['870,25', '2\u00a0015', '14\u00a0200,5']],
  ['thin spaces', ['999', '1\u2009000', '20\u202f000.5']],
  ['apostrophes', ['999.5', "1'000", '12’000.25']],
  ['Indian grouping', ['₹99,999', '₹1,00,000', '₹1,20,00,000.50']],
  ['percentages', ['-18%', '-2.5%', '0', '6%', '40 %']],
  ['a shared unit', ['4.25 kg', '4.5 kg', '12kg']],
  ['temperatures', ['-12 °C', '-3.5 °C', '0 °C']],
  ['a unit and its plural', ['1 hour', '1.25 hours', '1.5 hours']],
  ['areas', ['80.25 m²', '80.5 m²', '1,200 m²']],
  ['areas in plain text', ['80.25 m2', '80.5 m2', '1,200 m2']],
  ['long integers', ['6', '18014398509481985', '18014398509481986']],
  ['long grouped integers', ['-18,014,398,509,481,986', '-18,014,398,509,481,985', '0.5']],
  ['other scripts', ['-١٢', '-५', '３']],
  ['full-width signs', ['－４５０．７５', '－８０．２５', '１，２００']],
  ['padding', [' -10 ', '\t-5', '007']],
  ['strings among real numbers', ['-10', -7, '-5', 2n]],
  ['words, which stay text', ['-10', '-5', 'free', 'unknown']],
])('reads %s', (_, expected) => expectOrder(expected));

test("the column's evidence settles the decimal mark", () => {
  expectOrder(['2,5', '900', '1.234']);
  expectOrder(['0,125', '1,234', '2']);
  expectOrder(['1.234', '2.5', '900'], { locale: 'de' });
  expectOrder(['1,25', '1.5', '2,75']);
});

test('failing evidence, the locale settles the decimal mark', () => {
  expectOrder(['1.234', '900']);
  expectOrder(['900', '1.234'], { locale: 'de' });
});

test('evidence counts from any row', () => {
  const rows = [...Array(5000).fill('1.234'), '900', ...Array(4).fill('2,5')];
  expect([...new Set(sortRows(rows))]).toEqual(['2,5', '900', '1.234']);
});

test('one value ties however it is written', () =>
  expectTie(['1,200.10', '$1200.1', 1200.1, '1.2001e3']));

test.each(['n/a', 'NA', '#N/A', '-', '–', '—', '?', 'TBD', 'null', 'NaN'])(
  '%s is blank among numbers',
  (cell) => {
    expectOrder(['12', '7', '-3', cell], { direction: 'desc' });
    expectOrder([12, 7, cell], { direction: 'desc' });
  },
);

test('a declared number makes what it cannot read blank', () => {
  const rule = { type: 'number', direction: 'desc' };
  expect(sortRows(['about 9', '-5', true, '1.200,5', '3.000'], rule)).toEqual([
    '3.000',
    '1.200,5',
    '-5',
    'about 9',
    true,
  ]);
});
