import { sortRows } from 'use-sorted-rows/core';
import { describe, expect, test } from 'vitest';

const LOCALES =
  'en en-GB en-IN en-ZA de de-CH fr fr-CA es es-MX pt-BR pt-PT it nl sv nb fi da pl cs hu ro ru uk tr el ja zh zh-TW ko hi bn ar ar-EG he vi id'.split(
    ' ',
  );

const AMOUNTS = [-1234567.5, -20000, -999.25, -3, 0, 0.25, 0.5, 7, 80, 1200, 15000.75, 98765432.1];
const NUMBER_STYLES = {
  plain: {},
  signed: { signDisplay: 'always' },
  percent: { style: 'percent' },
  dollars: { style: 'currency', currency: 'USD' },
  accounting: { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
  code: { style: 'currency', currency: 'CHF', currencyDisplay: 'code' },
  kronor: { style: 'currency', currency: 'SEK', currencyDisplay: 'narrowSymbol' },
  celsius: { style: 'unit', unit: 'celsius' },
};

const DAYS = Array.from({ length: 40 }, (_, i) =>
  Date.UTC(1998, i, 1 + ((i * 11) % 28), (i * 7) % 24, i),
);
const HOURS = Array.from({ length: 24 }, (_, hour) =>
  Date.UTC(2024, 10, 27, hour, 59 - hour, hour),
);
const DATE_STYLES = {
  numeric: [{}, DAYS],
  medium: [{ dateStyle: 'medium' }, DAYS],
  long: [{ dateStyle: 'long' }, DAYS],
  full: [{ dateStyle: 'full' }, DAYS],
  month: [{ month: 'long', year: 'numeric' }, DAYS],
  abbreviated: [{ day: 'numeric', month: 'short', year: 'numeric' }, DAYS],
  'short with time': [{ dateStyle: 'short', timeStyle: 'short' }, [...DAYS, ...HOURS]],
  'long with time': [{ dateStyle: 'long', timeStyle: 'medium' }, [...DAYS, ...HOURS]],
  'twelve hours': [{ hour: 'numeric', minute: 'numeric', hour12: true }, HOURS],
};

/** A trailing placeholder would sort first as text, so a column left as text cannot pass by luck. */
function expectValueOrder(values, format, rule) {
  const texts = [...values.map((value) => format.format(value)), '?'];
  expect(sortRows(texts.toReversed(), rule)).toEqual(texts);
}

const except = (...locales) => LOCALES.filter((locale) => !locales.includes(locale));

// The others write their exponents without a plain `E`.
test.each(except('sv', 'uk', 'ar', 'ar-EG', 'he'))(
  'scientific numbers in %s sort by value',
  (locale) => {
    expectValueOrder(AMOUNTS, new Intl.NumberFormat(locale, { notation: 'scientific' }), {
      locale,
    });
  },
);

// A lone `15 h 04` is text, which sorts right but has no placeholders.
test.each(except('fr-CA'))('times of day in %s sort by value', (locale) => {
  expectValueOrder(
    HOURS,
    new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'UTC' }),
    { locale },
  );
});

describe.each(LOCALES)('text from Intl in %s', (locale) => {
  test.each(Object.entries(NUMBER_STYLES))('%s numbers sort by value', (_, options) => {
    expectValueOrder(AMOUNTS, new Intl.NumberFormat(locale, options), { locale });
  });

  test('numbers sort by value without the locale', () => {
    expectValueOrder(AMOUNTS, new Intl.NumberFormat(locale, NUMBER_STYLES.dollars));
  });

  test.each(Object.entries(DATE_STYLES))('%s dates sort by value', (_, [options, values]) => {
    expectValueOrder(values, new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }), {
      locale,
    });
  });

  test('numeric dates sort by value without the locale', () => {
    expectValueOrder(DAYS, new Intl.DateTimeFormat(locale, { timeZone: 'UTC' }));
  });
});
