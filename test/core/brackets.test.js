import { describeColumn } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { expectOrder } from '../support/order.js';

test.each([
  [['(1 vote)', '(9 votes)', '(30 votes)', '(1,100 votes)']],
  [['(900 ratings)', '(1.2K ratings)', '(3M ratings)']],
  [['(3 days)', '(12 days)', '(40 days)', 'None']],
  [['Extra ($8 a day)', 'Extra ($40 a day)', 'Extra ($110 a day)']],
  [['（9件）', '（30件）', '（1,100件）']],
  [['Extra ($8)', 'Extra ($40)', 'Extra ($1,100)']],
  [['Comments (8)', 'Comments (40)', 'Comments (1,100)']],
  [['(9 отзывов)', '(30 отзывов)', '(110 отзывов)']],
])('brackets with words around every value are no minus: %j', (cells) => {
  expectOrder(cells);
  expect(describeColumn(cells).warnings).toEqual([]);
});

test('nor are they around a plus', () => expectOrder(['(+$2.00)', '(+$5.00)', '(+$12.00)']));

test('nor are they under a declared number', () =>
  expectOrder(['(9 votes)', '(30 votes)', '(110 votes)', '(1,100 votes)'], { type: 'number' }));

test.each([
  [['($1,100)', '($40)', '($8)']],
  [['USD (1,100)', 'USD (40)', 'USD (8)']],
  [['(1,100 kr)', '(40 kr)', '(8 kr)']],
  [['($1.2 million)', '($900 thousand)', '($8)']],
  [['(40 units)', '(8 units)', '5 units']],
  [['Margin ($1,100)', 'Margin ($8)', 'Margin $5']],
])('losses stay negative, with no warning: %j', (cells) => {
  expectOrder(cells);
  expect(describeColumn(cells).warnings).toEqual([]);
});

test('bare numbers that are all in brackets stay negative, and both fixes work', () => {
  const cells = ['(1,100)', '(40)', '(8)'];
  expectOrder(cells);
  expect(describeColumn(cells).warnings).toEqual([expect.stringContaining('brackets')]);
  expect(describeColumn(cells, { type: 'number' }).warnings).toEqual([]);
  expectOrder(cells.toReversed(), { value: (cell) => cell.slice(1, -1) });
});

test.each(['0 reviews', '0'])('%j has no sign, so it does not make losses of asides', (zero) =>
  expectOrder([zero, '(3 reviews)', '(14 reviews)', '(120 reviews)']),
);

test('losses stay below a zero', () => expectOrder(['($1,100)', '($40)', '$0']));

test.each(['14', '14 reviews'])('asides that %j makes negative are warned of', (bare) => {
  const cells = ['(3 reviews)', bare, '(20 reviews)', '(120 reviews)'];
  expect(describeColumn(cells).warnings).toEqual([expect.stringContaining('brackets')]);
  expectOrder(cells, { value: (cell) => cell.replace(/[()]/g, '') });
});

test('nor do many zeros', () =>
  expectOrder([...Array(9).fill('0 reviews'), '(3 reviews)', '(14 reviews)', '(120 reviews)']));
