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
