import { createElement as h } from 'react';
import { describeColumn, sortRows } from 'use-sorted-rows/core';
import { describe, expect, test } from 'vitest';
import { expectOrder } from '../support/order.js';

const asText = (cells, locale) =>
  cells.toSorted(new Intl.Collator(locale, { numeric: true }).compare);

/** Also checks that the column is worth its test: as text, it would have another order. */
function expectRead(cells, locale) {
  expectOrder(cells, { locale });
  expect(asText(cells, locale)).not.toEqual(cells);
}

describe('one phrase in every cell', () => {
  test.each([
    ['en', ['Balance: -$40', 'Balance: $900', 'Balance: $1,250.50']],
    ['en', ['Shipped 30 Dec 2030', 'Shipped 4 Jan 2031', 'Shipped 1 Apr 2031']],
    ['en', ['7.25 out of 10', '7.5 out of 10', '9 out of 10']],
    ['en', ['1 in 40', '1 in 900', '1 in 2,500']],
    ['en', ['Size: 1.25 GB', 'Size: 1.5 GB', 'Size: 2.5 GB']],
    ['en', ['Depth: 1.25 ft', 'Depth: 1.5 ft', 'Depth: 2.5 ft']],
    ['ja', ['家賃8.25万円', '家賃8.5万円', '家賃12.5万円']],
    ['fr', ['Loyer : 950 €', 'Loyer : 1 200 €', 'Loyer : 12 000 €']],
    ['it', ['85 €/notte', '990 €/notte', '1.450 €/notte']],
    ['pt-BR', ['Condomínio R$ 480', 'Condomínio R$ 1.100', 'Condomínio R$ 2.050,50']],
    ['pl', ['Dodano 28.12.2030', 'Dodano 03.01.2031', 'Dodano 15.02.2031']],
    ['tr', ['Aidat: 750 ₺', 'Aidat: 1.250 ₺', 'Aidat: 11.000 ₺']],
    ['nl', ['9,75 m2', '18,25 m2', '18,5 m2', '102 m2']],
    ['ja', ['月額980円', '月額1,200円', '月額12,000円']],
    ['ko', ['보증금 900만원', '보증금 5,000만원', '보증금 1억원']],
  ])('is passed over in %s: %j', (locale, cells) => expectRead(cells, locale));

  test('leaves words without a digit as strays', () => {
    const cells = ['Fee: $1,200', 'Waived', 'Fee: $90'];
    expect(sortRows(cells, { direction: 'desc' })).toEqual(['Fee: $1,200', 'Fee: $90', 'Waived']);
  });
});

describe('a few phrases, and some cell with none', () => {
  test.each([
    ['de', ['ab 19 €', '45 €', 'bis zu 120 €', '1.100 €']],
    ['fr', ['Moins de 2 ans', '2 - 5 ans', '5 - 10 ans', 'Plus de 10 ans']],
    ['it', ['da 8 €', '12 €', 'oltre 300 €', '1.000 €']],
    ['pl', ['do 3 000 zł', '4 500 zł', 'od 8 000 zł', '12 000 zł']],
    ['uk', ['до 900 ₴', '1 500 ₴', 'від 20 000 ₴']],
    ['zh', ['1年以下', '1-3年', '3-5年', '10年以上']],
    ['id', ['mulai Rp 90.000', 'Rp 150.000', 'Rp 1.200.000']],
  ])('are passed over in %s: %j', (locale, cells) => expectOrder(cells, { locale }));

  test('come first at the lowest value, and last at any other', () =>
    expectOrder(['unter 5 €', '5 €', '20 €', 'über 20 €', '90 €', 'über 90 €'], { locale: 'de' }));

  test('are at most three', () => {
    const three = ['from $5', '$20', 'near $300', 'max $1,000'];
    expectRead(three, 'en');
    expect(describeColumn([...three, 'just $7']).kind).toBe('text');
  });
});

test.each([
  ['en', ['Build 1.9', 'Build 1.10', 'Build 2.0']],
  ['en', ['python:3.9-slim', 'python:3.10-slim', 'python:3.12-slim']],
  ['en', ['Node 18.9 LTS', 'Node 18.10 LTS', 'Node 20.1 LTS']],
  ['en', ['John 3:5', 'John 3:16', 'John 11:35']],
  ['de', ['§ 1.2 Abs', '§ 1.10 Abs', '§ 2.1 Abs']],
  ['ko', ['제1.2절', '제1.10절', '제2.1절']],
  ['en', ['Gate 2', 'Gate 10', 'Pier 1']],
  ['en', ['Buy $900', 'Hold $20', 'Sell $1,000']],
  ['en', ['Flour 1 kg', 'Salt 250 g', 'Sugar 500 g']],
  ['de', ['Kapitel 1.2', 'Kapitel 1.10', 'Kapitel 2.1']],
  ['de', ['Apfelsaft 1 l', 'Bier 500 ml', 'Wasser 330 ml']],
  ['fr', ['Salle 3', 'Salle 12', 'Studio 1']],
  ['es', ['Artículo 4.9', 'Artículo 4.11', 'Artículo 12.1']],
  ['ru', ['Версия 2.9', 'Версия 2.10', 'Версия 10.1']],
  ['ja', ['第1.2節', '第1.10節', '第2.1節']],
  ['pl', ['Pokój 2', 'Pokój 11', 'Sala 1']],
])('a column in %s that only looks like phrases stays text: %j', (locale, cells) => {
  expectOrder(cells, { locale });
  expect(describeColumn(cells, { locale }).type).toBe('text');
});

test.each([
  [['8', '40', '120', 'Total (75 NPCs)']],
  [['1850', '1901', '1955', 'second half of the 19th century']],
])('among bare numbers, a word is no unit that shows a value: %j', (cells) => expectOrder(cells));

test('a declared type passes over phrases too', () =>
  expectOrder(['Fee: $90', 'Fee: $1,200', 'none'], { type: 'number' }));

test('describeColumn names the phrases', () => {
  const reasonOf = (cells) => describeColumn(cells).reason;
  expect(reasonOf(['Fee: $90', 'Fee: $1,200'])).toContain('passes over "Fee:"');
  expect(reasonOf(['$45', 'from $19', 'max $8'])).toContain('passes over "from" and "max"');
  expect(reasonOf(['$45', '$8'])).not.toContain('passes over');
});

test('an element sorts by the amount above its other text, however varied that is', () => {
  const cell = (amount, name) => h('div', null, h('b', null, amount), h('p', null, name));
  const names = Array.from({ length: 60 }, (_, i) => `${(i * 977 + 5e5).toString(36)}corp Inc`);
  const cells = names.map((name, i) =>
    cell(`$${(i * 95).toLocaleString('en')}`, name.replace(/\d/g, 'o')),
  );
  expect(sortRows(cells.toReversed())).toEqual(cells);
  expect(describeColumn(cells).reason).toContain('passes over the text below each value');
});

describe('parts', () => {
  test.each([
    ['zh', ['9800万', '1亿', '1亿2000万', '12亿5万']],
    ['ja', ['9,800円', '1万2,000円', '98万円', '1億500万円']],
    ['ko', ['9500만', '1억 300만', '1억 2000만', '11억']],
    ['de', ['50 Min.', '1 Std. 5 Min.', '2 Std.']],
    ['en', ['90 lakh', '1 crore 20 lakh', '2 crore']],
  ])('add up in %s: %j', (locale, cells) => expectRead(cells, locale));

  test('must fall', () => {
    const cells = ['1億2000万', '9000万', '3億', '2000万1億'];
    const { numberOf } = describeColumn(cells, { locale: 'ja' });
    expect(cells.slice(0, 3).map(numberOf)).toEqual([1.2e8, 9e7, 3e8]);
    expect(numberOf(cells[3])).not.toBe(1.2e8);
  });

  test('are not the words of a video format', () =>
    expect(describeColumn(['4K 60', '4K 30', '8K 24']).numberOf('4K 60')).not.toBe(4060));
});
