import Big from 'big.js';
import BigNumber from 'bignumber.js';
import { Decimal128, Long, ObjectId } from 'bson';
import Decimal from 'decimal.js';
import { createElement as h, Fragment } from 'react';
import { bytes, sortRows } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { expectOrder, expectTie } from '../support/order.js';

const StrictBig = Object.assign(Big(), { strict: true });
const long = (digits, last) => `1${'0'.repeat(digits - 2)}${last}`;

test.each([
  ['decimal.js', (text) => new Decimal(text)],
  ['big.js', (text) => new Big(text)],
  ['strict big.js', (text) => new StrictBig(text)],
  ['bignumber.js', (text) => new BigNumber(text)],
  ['Decimal128', (text) => Decimal128.fromString(text)],
])('%s sorts exactly, in any locale', (_, wrap) => {
  const texts = [
    ...[`-${long(30, 2)}`, `-${long(30, 1)}`, '-2', '1e-9', '1.125', '10', '1200'],
    ...[long(22, 1), `${long(22, 2)}.5`, long(22, 3), long(24, 1), long(24, 2), '1e+400', '2e+400'],
  ];
  for (const locale of ['en', 'de']) expectOrder(texts.map(wrap), { locale });
});

test('a huge exponent is not written out', () =>
  expectOrder([new Decimal(1), new Decimal('1e+9000000000')]));

test('64-bit integers sort exactly', () =>
  expectOrder(['-5', '9007199254740992', '9007199254740993'].map((text) => Long.fromString(text))));

test('ObjectIds are in time order, also those that look like numbers', () => {
  const times = [0x0fffffff, 0x10000000, 0x5a000000, 0x5e123456, 0x60000000, 0x65a0b1c2];
  expectOrder(times.map((time) => ObjectId.createFromTime(time)));
});

test("a wrapper's text stays text where the column says so", () => {
  const versions = ['1.9', '1.10'].map((text) => ({ toString: () => text }));
  expectOrder(versions, { type: 'text' });
  expectOrder(versions.toReversed(), { order: ['1.10', '1.9'] });
});

test('React elements sort by the text in their children', () => {
  const price = (...children) => h('b', null, h(Fragment, null, '$', ...children), false, null);
  expectOrder([price(80), price([9, '00']), '$1,000', price(h('i', null, '1,'), '200')]);
  expectOrder([h('a', null, 'adam'), 'Bea', h(() => null, null, 'Émile')]);
  expectOrder([h('b', null, '900'), h('b', null, '1.200')], { locale: 'de' });
  expectOrder([h('b', null, '9 kB'), h('b', null, '1 MB')], { type: bytes });
});

test('elements without text tie, and still reach compare', () => {
  const icons = [1, 2].map((level) => h('meter', { level }));
  expectTie(icons);
  expect(sortRows(icons, { compare: (a, b) => b.props.level - a.props.level })).toEqual(
    icons.toReversed(),
  );
});

test('text from two elements is never one number', () => {
  const rating = (stars, reviews, gap) =>
    h('div', null, h('div', null, stars), gap, h('small', null, reviews, ' reviews'));
  for (const gap of [null, ' ', h('br')])
    expectOrder([
      rating(4.25, 900, gap),
      rating(4.5, 7, gap),
      rating(9, 120, gap),
      rating(10, 2, gap),
    ]);
});

test('a second number after a unit is a note', () => {
  const stock = (mass, left) => h('p', null, h('b', null, mass), h('small', null, left, ' left'));
  expectOrder([stock('1.25 kg', 3), stock('1.5 kg', 1), stock('1,100 kg', 2)]);
});

test('a value in several elements still reads', () => {
  const price = (whole, cents) => h('b', null, h('sup', null, '$'), whole, h('span', null, cents));
  expectOrder([price(1, '.25'), '$1.30', price(1, '.5'), price('1,200')]);
  const day = (date, year) => h('time', null, h('b', null, date), ' ', h('i', null, year));
  expectOrder([day('Dec 9', 2029), day('Mar 3', 2030), day('Jan 1', 2031)]);
  const area = (size) => h('span', null, size, h('sup', null, 2));
  expectOrder([area('5,000 m'), area('1 km')]);
});

test('hidden content is skipped, and raised text is a note', () => {
  const cell = (...children) => h('span', null, ...children);
  const icon = (name, hidden) => h('i', { 'aria-hidden': hidden }, name);
  expectOrder([
    cell(icon('zoom', true), 'Ann'),
    cell(icon('add', 'true'), 'Bo'),
    cell(icon('C', false)),
  ]);
  expectOrder([
    cell(-9, h('sup', null, 'a')),
    cell(2, h('sup', null, 7)),
    cell(3, h('sup', null, '[1]')),
    '12',
  ]);
});

test('a lazy node sorts by what it holds, and one that is pending ties', () => {
  const lazy = (_init) => ({ $$typeof: Symbol.for('react.lazy'), _payload: {}, _init });
  const link = (text) =>
    lazy(() =>
      h(
        'a',
        null,
        lazy(() => text),
      ),
    );
  expectOrder([link('$80'), h('a', null, '$900'), link('$1,200')]);
  const pending = () =>
    lazy(() => {
      throw new Promise(() => {});
    });
  expectTie([pending(), h('a', null, 'Ann', pending())]);
});
