import { createElement as h } from 'react';
import { describeColumn, sortRows } from 'use-sorted-rows/core';
import { describe, expect, test } from 'vitest';
import { expectOrder } from '../support/order.js';
import { asText, expectRead, expectText } from '../support/reading.js';

/** Also checks that the column is worth its test: as text, it would have another order. */
function expectNotText(cells, locale) {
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
  ])('is passed over in %s: %j', (locale, cells) => expectNotText(cells, locale));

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
    expectNotText(three, 'en');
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
  ])('add up in %s: %j', (locale, cells) => expectNotText(cells, locale));

  test('must fall', () => {
    const cells = ['1億2000万', '9000万', '3億', '2000万1億'];
    const { numberOf } = describeColumn(cells, { locale: 'ja' });
    expect(cells.slice(0, 3).map(numberOf)).toEqual([1.2e8, 9e7, 3e8]);
    expect(numberOf(cells[3])).not.toBe(1.2e8);
  });

  test('are not the words of a video format', () =>
    expect(describeColumn(['4K 60', '4K 30', '8K 24']).numberOf('4K 60')).not.toBe(4060));
});

const amounts = (length, locale) =>
  Array.from({ length }, (_, at) => (600 + 13 * at).toLocaleString(locale));

describe('phrases go by the majority', () => {
  test.each([
    ['de', ['90', '980 €/m²', '1.447 €/m²', '2.050 €/m²', '12.400 €/m²']],
    ['en', ['$80/night', '$95', '$950/night', '$1,100/night', '$2,400/night']],
    ['fr', ['Prix : 90 €', '450 €', 'Prix : 1 200 €', 'Prix : 2 100 €', 'Prix : 11 000 €']],
    ['en', ['3.25/5', '3.5/5', '4', '4.25/5', '4.5/5']],
  ])('a cell without the phrase is a value: %s %j', (locale, cells) => expectRead(cells, locale));

  test.each([20, 70, 2372])('two such cells among %i change nothing', (length) => {
    const cells = ['12', '40', ...amounts(length, 'de').map((amount) => `${amount} €/m²`)];
    for (const type of ['auto', 'number'])
      expect(sortRows(cells.toReversed(), { locale: 'de', type })).toEqual(cells);
  });

  test.each([6, 70, 500])('a sentence among %i rents is a stray', (length) => {
    const rents = amounts(40 * length, 'it').filter((_, at) => at % 40 === 0);
    const cells = [...rents.map((rent) => `Affitto: ${rent} €`), 'libero dal 2° piano, trattabile'];
    expect(sortRows(cells.toReversed(), { locale: 'it' })).toEqual(cells);
    expect(describeColumn(cells, { locale: 'it' }).counts).toMatchObject({ strays: 1 });
  });

  test('marks out of different totals are not one phrase', () => {
    expectText(['3/4', '5/12', '7/9', '2/2', '11/16', '1/4']);
  });
});

describe('a cell that starts with a value sorts by it', () => {
  test.each([
    ['en', ['£85 collection only', '£900 ono', '£1,150 with two spare wheels', '£2,000 no offers']],
    ['de', ['950 € Festpreis', '1.200 € oder Tausch', '2.400 € inkl. Versand', '11.000 € VB']],
    ['en', ['750 g when dried', '1.2 kg with its case', '3 kg without batteries', '12 kg boxed']],
    ['en', ['980 counted by hand', '1,200 at the last census', '15,000 by one estimate']],
  ])('if it shows what it is: %s %j', (locale, cells) => expectRead(cells, locale));

  test.each([
    [['45 min walk', '1 hr', '2 hr', '3 hr']],
    [['900 MB zipped', '1 GB', '2 GB', '3 GB']],
    [['$950 firm', '$1.2k', '$3k', '$15k']],
    [['$800,000', '$950,000 ono', '$1.5M', '$2M', '$3M']],
    [['$900', '$1,200', '$1.5 million or best offer', '$2M firm']],
    [['$900', '$1,200', '$3k', '$15k', '$46M today']],
  ])('in its own unit, even if it is the only one with a remark: %j', (cells) => expectRead(cells));

  test('as a relative time does, with or without a digit', () => {
    expectOrder(['a month ago by Bo', '3 days ago by Cy', '2 days ago by Al', 'an hour ago by Di']);
  });

  test('as a date does', () => {
    const cells = ['Dec 30, 2030 in Oslo', 'Jan 4, 2031 by courier', 'Apr 1, 2031 pending review'];
    expectRead(cells, 'en', 'date');
  });

  test("so does one with the column's phrase before it", () => {
    expectRead(['Asking $900 firm', 'Asking $1,250 or nearest offer', 'Asking $11,000 delivered']);
  });

  test.each([
    [['3 Piece Suite', '12 Cup Coffee Maker', '2 Door Wardrobe', '6 Burner Grill']],
    [['2.9 Otter', '2.10 Puffin', '2.11 Quail', '3.0 Raven']],
    [['Lemonade 750 ml', 'Cider 1 L', 'Ginger beer 330 ml', 'Kefir 2 L']],
    [['3M Command Hooks', '4K TV', '5K Monitor Stand', '8K HDMI Cable']],
    [['12 Angry Men', '28 Days Later', '3 Idiots', '101 Dalmatians']],
    [['221B Baker Street', '10 Downing Street', '4 Privet Drive']],
  ])('but not %j', (cells) => expectText(cells));
});

test.each([
  ['en', ['30+ days ago', '5 days ago', '2 days ago']],
  ['en', ['Posted 30+ days ago', 'Posted 5 days ago', 'Posted 2 days ago']],
  ['en', ['9 days ago', '5 days ago', '2 days ago', '30 whole days ago']],
  ['de', ['vor 30+ Tagen', 'vor 5 Tagen', 'vor 2 Tagen']],
])('one odd cell does not reverse relative times: %s %j', (locale, cells) => {
  expectOrder(cells, { locale });
});

describe('K, M or B alone', () => {
  test.each([
    [['9K homes sold', '30K jobs at risk', '2.5M left waiting', '40K under offer']],
    [['9k homes sold', '30k jobs at risk', '2B spent on roads', 'Rates hold']],
  ])('makes no value of a headline: %j', (cells) => expectText(cells));

  test.each([
    [['$900K under offer', '$1.5M sold', '$2B withdrawn today']],
    [['900K views', '1.5M views', '2B views']],
    [['700K estimated', '800K by one count', '900K', '1.5M', '2B']],
  ])('is still a magnitude in %j', (cells) => expectRead(cells));
});

test.each([
  [['2 bed cottage', '2 bed flat', '2 bed house', '3 bed flat', '4 bed flat', '5 bed flat']],
  [['2', '3 door coupe', '3 door van', '4 door van', '5 door van', '6']],
])('a tie goes by the words, and not by which are common: %j', (cells) => expectOrder(cells));
