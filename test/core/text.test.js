import { sortRows } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { expectOrder, expectTie } from '../support/order.js';

test.each([
  ['case and accents', ['adam', 'Émile', 'Örjan', 'Zoe'], {}],
  ['runs of digits', ['bin 2', 'bin 11', 'Bin 20'], {}],
  ['Swedish', ['ost', 'zon', 'öl'], { locale: 'sv' }],
  ['pinyin', ['茶', '猫', '鱼'], { locale: 'zh' }],
  ['a locale that Intl lacks, as English', ['öl', 'ost', 'zon'], { locale: 'qaa' }],
  ['collation over the default', ['A2', 'a2', 'a10'], { collation: { caseFirst: 'upper' } }],
  ['digits one by one', ['a10', 'a2'], { collation: { numeric: false } }],
  ['code units', [' b', '10', '9', 'Z', 'a', 'é'], { type: 'binary' }],
  ['numbers as numbers, when binary', [9, 10], { type: 'binary' }],
  ['two-part versions, declared', ['4.3', '4.12', '4.20'], { type: 'text' }],
  ['numbers among text, declared', ['12 Monkeys', 300, 'Alien'], { type: 'text' }],
])('orders %s', (_, expected, rule) => expectOrder(expected, rule));

test('text is trimmed', () => expectTie([' a', 'a', 'a\n']));

test.each([
  ['three-part versions', ['1.2.9', '1.2.10', '1.10.0']],
  ['versions that could be dates', ['1.2.12', '1.11.10', '2.1.10']],
  ['prefixed versions', ['v1.2', 'v1.10', 'v2.1']],
  ['named versions', ['iOS 17.2', 'iOS 17.10']],
  ['product codes', ['A-20', 'A-100', 'B-3']],
  ['codes that start like a currency', ['CAD-20', 'CAD-100', 'TOP-3']],
  ['codes that start like a date', ['AT2020', 'T1000', 'T1999-10', 'Z1500']],
  ['phone numbers', ['(030) 555-0199', '(212) 555-0100', '+1 555 123 4567', '555-0100']],
  ['street addresses', ['7 Oak Ave', '12 Elm St', '12 Main St']],
  ['house numbers', ['12', '12A', '12B', '13']],
  ['film titles', ['12 Angry Men', '300', '1917', '2001: A Space Odyssey', 'Alien']],
  ['ranges', ['1-5', '6-10', '11-20']],
  ['ranges of days', ['Jan 20-22', 'Mar 10-12']],
  ['opening hours', ['9:00-17:00', '10:00-11:00']],
  ['dates in two conflicting orders', ['03/27/2031', '27/03/2030']],
  ['placeholders among words', ['-', 'MX', 'NA', 'US']],
])('leaves %s as text', (_, expected) => {
  expectOrder(expected);
  expect(sortRows(expected, { type: 'text' })).toEqual(expected);
});
