import { bytes, duration, sortRows } from 'use-sorted-rows/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { expectOrder } from '../support/order.js';
import { asText } from '../support/reading.js';

const LOCALES =
  'en en-GB en-IN de fr es pt it nl da pl ru uk cs el ro tr he ar ar-EG fa bn ta sw th vi id ja ko zh zh-TW'.split(
    ' ',
  );

const pairs = (text) => text.split(', ').map((pair) => pair.split(' '));
const AMOUNTS = [-3_400_000, -27_000, 0, 8, 410, 1000, 62_000, 880_000, 1e6, 2.5e6, 7e7, 4e9];
const UNITS = {
  sizes: pairs('640 byte, 2 kilobyte, 1 megabyte, 37 megabyte, 2.5 gigabyte'),
  durations: pairs('50 second, 2 minute, 1 hour, 13 hour, 2 day, 2 week, 4 month, 3 year'),
  lengths: pairs('90 millimeter, 35 centimeter, 2 meter, 1.5 kilometer'),
  volumes: pairs('330 milliliter, 1 liter, 24 liter'),
};
const MOMENTS = pairs('-4 year, -1 month, -2 week, -3 day, -2 hour, -30 second, 12 minute, 1 week');

/** A placeholder is last only among values, so a column left as text cannot pass by luck. */
function expectValueOrder(texts, rule) {
  const expected = [...texts, '?'];
  expect(sortRows(expected.toReversed(), rule)).toEqual(expected);
}

describe.each(LOCALES)('what Intl prints in %s', (locale) => {
  test.each([
    { notation: 'compact' },
    { notation: 'compact', compactDisplay: 'long' },
    { notation: 'compact', style: 'currency', currency: 'USD' },
    { notation: 'scientific' },
    { style: 'currency', currency: 'GBP', currencyDisplay: 'name' },
  ])('reads as numbers, with %j', (options) =>
    expectValueOrder(AMOUNTS.map(new Intl.NumberFormat(locale, options).format), { locale }),
  );

  test.each(Object.keys(UNITS))('reads as %s', (family) => {
    for (const unitDisplay of ['long', 'short']) {
      const texts = UNITS[family].map(([amount, unit]) =>
        Number(amount).toLocaleString(locale, { style: 'unit', unit, unitDisplay }),
      );
      expectValueOrder(texts, { locale });
      const type = { sizes: bytes, durations: duration }[family];
      if (type) expectValueOrder(texts, { locale, type });
    }
  });

  test.each([{}, { numeric: 'auto' }, { style: 'short' }])(
    'reads as relative times, with %j',
    (options) => {
      const format = new Intl.RelativeTimeFormat(locale, options);
      expectValueOrder(
        MOMENTS.map(([amount, unit]) => format.format(amount, unit)),
        { locale },
      );
    },
  );
});

test.each([
  ['de', ['50 Min.', '1 Std. 5 Min.', '1 Stunde und 20 Minuten', '1 Tag, 2 Std.']],
  ['ja', ['50分', '1時間5分', '2時間']],
  ['ja', ['12日前', '3日前']],
  ['ja', ['8,000円', '1.5万円', '2億円']],
  ['de', ['Vorgestern', 'gestern', 'heute', 'morgen']],
  ['de', ['900 Aufrufe', '1,2 Mio. Aufrufe']],
  ['ru', ['900 КБ', '1,5 Мб']],
  ['ru', ['5 000 м²', '1 км²']],
  ['ar', ['يوم', 'يومان', '3 أيام', '5 أيام']],
])('in %s, reads %j', (locale, expected) => expectValueOrder(expected, { locale }));

test('English reads in every locale, and loses where the two clash', () => {
  expectOrder(['800', '5K', '2M'], { locale: 'ja' });
  expectOrder(['2 days ago', 'gestern', 'vor 3 Stunden', 'now'], { locale: 'de' });
  expectOrder(['40 mil', '3 M'], { locale: 'es' });
  expectOrder(['3 M', '40 mil'], { locale: 'en' });
  expectOrder(['45s', '5m', '1h 5m'], { locale: 'es' });
});

test.each([
  ['fr', ['2 rue du Jour', '15 place des Heures', '30 rue Haute']],
  ['de', ['Amsel', 'Bach', 'Morgen', 'Tag', 'Woche']],
  ['de', ['Jahr', 'Monat', 'Tag']],
  ['ja', ['1丁目', '2番地', '10丁目']],
  ['sw', ['Barabara 12', 'Mtaa 3']],
])('in %s, leaves %j as text', (locale, expected) => {
  expectOrder(expected, { locale });
  expectOrder(expected.toReversed(), { locale, direction: 'desc' });
});

describe('on a fresh start', () => {
  const FORMATTERS = ['NumberFormat', 'DateTimeFormat', 'RelativeTimeFormat'];
  const ENGLISH = [
    ['USD 80', 'USD 1,200.50'],
    ['CHF 7.25', 'CHF 7.5'],
    ['9 Dec 2029', 'Monday, March 3, 2031 at 9:00 AM', 'Mar 3, 2031 1 PM'],
    ['03/27/2030', '01/02/2031'],
    ['March', 'Aug', 'December'],
    ['900K', '1.2M'],
    ['45 min', '2 hours'],
    ['900 kB', '2 megabytes'],
    ['2 years ago', 'yesterday', 'in 3 days'],
  ];

  async function loadWith(parts) {
    const all = Object.getOwnPropertyNames(Intl).map((name) => [name, Intl[name]]);
    vi.stubGlobal('Intl', { ...Object.fromEntries(all), ...parts });
    vi.resetModules();
    return (await import('use-sorted-rows/core')).sortRows;
  }
  afterEach(() => vi.unstubAllGlobals());

  const replaceAll = (part) =>
    Object.fromEntries([...FORMATTERS, 'supportedValuesOf'].map((name) => [name, part]));
  function refuse() {
    throw new RangeError('Not supported');
  }
  function babble() {
    return { format: () => '5 kB', formatToParts: () => [{ type: 'literal', value: '5' }] };
  }

  test.each([
    ['missing', undefined],
    ['throwing', refuse],
    ['nonsensical', babble],
  ])('English reads where parts of Intl are %s', async (_, part) => {
    const sort = await loadWith(replaceAll(part));
    for (const locale of [undefined, 'en-GB', 'de']) {
      for (const cells of ENGLISH) expect(sort(cells.toReversed(), { locale })).toEqual(cells);
    }
  });

  test('text sorts where there is no collator', async () => {
    const sort = await loadWith({ Collator: undefined });
    expect(sort(['bin 11', 'Cy', 'bin 2'])).toEqual(['bin 2', 'bin 11', 'Cy']);
  });

  async function startedBy(cells, locale) {
    const started = new Set();
    const watch = (name) =>
      new Proxy(Intl[name], { construct: (Part, args) => (started.add(name), new Part(...args)) });
    const sort = await loadWith(
      Object.fromEntries([...FORMATTERS, 'Collator'].map((name) => [name, watch(name)])),
    );
    sort(cells, { locale });
    return [...started];
  }

  test('English values start no part of Intl', async () => {
    for (const cells of [...ENGLISH, [2, 1]]) expect(await startedBy(cells)).toEqual([]);
  });

  test.each(['de', 'ja'])('varied text in %s starts only the collator', async (locale) => {
    const names = Array.from(
      { length: 50 },
      (_, i) => `${'bcdfghjklm'[i % 10]}${'aeiou'[Math.floor(i / 10)]}xon`,
    );
    for (const cells of [
      names,
      names.map((name, i) => `${name} ${i}`),
      names.map((name, i) => `${i} ${name} Rd`),
    ])
      expect(await startedBy(cells, locale)).toEqual(['Collator']);
  });
});

describe('learnt words match without their case or accents', () => {
  test.each([
    ['de', ['950 MIO. €', '3 mrd. €', '12 Mrd. €']],
    ['fr', ['3 fevrier 2031', '9 AOUT 2031', '1 Decembre 2031']],
    ['es', ['hace 30 dias', 'Hace 5 Horas', 'hace 20 minutos']],
    ['zh', ['8.5千', '1.2万', '3万']],
  ])('%s %j', (locale, cells) => {
    expectOrder(cells, { locale });
    expect(asText(cells, locale)).not.toEqual(cells);
  });

  test('unless that tells two of them apart', () => {
    // In Turkish, `B` is a thousand, `Mn` a million and `Mr` a billion.
    expectOrder(['900 B', '5 Mn', '2 Mr'], { locale: 'tr' });
    expectOrder(['900 mW', '2 W', '1 MW']);
  });
});
