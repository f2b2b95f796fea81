import fc from 'fast-check';
import { comparator, describeColumn, sortIndices } from 'use-sorted-rows/core';
import { describe, expect, test } from 'vitest';
import { mixedColumn, name, textOf } from '../support/arbitraries.js';
import { runs } from '../support/runs.js';

/** `comparator` takes no shortcut, in detection or in sorting. */
function expectPlainOrder(rows, rule) {
  const compare = comparator(rule, { rows });
  expect(sortIndices(rows, rule)).toEqual(
    [...rows.keys()].sort((a, b) => compare(rows[a], rows[b])),
  );
}

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));

test('long and varied columns are read in one pass as the rules read them', () => {
  const rule = fc.record({
    locale: oneOf('en', 'de'),
    direction: oneOf('asc', 'desc'),
    tail: oneOf([], ['Total']),
  });
  fc.assert(fc.property(mixedColumn, rule, expectPlainOrder), {
    numRuns: runs(1200),
    endOnFailure: true,
  });
});

test.each([20, 40, 400])('one odd cell does not turn %i noted numbers into text', (length) => {
  const cells = fc
    .sample(name, length)
    .map((town, i) => `${(900 + 37 * i).toLocaleString('en')} (${town})`);
  const rows = [...cells, 'see table 3'];
  expect(sortIndices(rows.toReversed())).toEqual([...rows.keys()].reverse());
});

const LOCALES =
  'af am ar bg bn ca cs cy da de el es et eu fa fi fil fr ga gl he hi hr hu hy id is it ja ka kk km ko lt lv mk ml mn ms my nb nl pl pt ro ru sk sl sq sr sv sw ta te th tr uk ur uz vi zh zu'.split(
    ' ',
  );
const WIDTHS = ['long', 'short', 'narrow'];
const TIME_UNITS = ['second', 'minute', 'hour', 'day', 'week', 'month', 'year'];
const AMOUNTS = [0, 1, 2, 3, 7, 11, 21, 100];
const everyPair = (firsts, seconds, make) =>
  firsts.flatMap((first) => seconds.flatMap((second) => make(first, second)));

/** All that a locale prints of one kind, which is the most varied that a column of it can be. */
const widestColumns = {
  months: (locale) =>
    everyPair(['long', 'short'], [...Array(12).keys()], (month, at) =>
      new Date(2031, at).toLocaleDateString(locale, { month, calendar: 'gregory' }),
    ).flatMap((text) => [text, text.toLocaleUpperCase(locale)]),
  dates: (locale) =>
    everyPair(['full', 'long', 'medium'], [...Array(84).keys()], (dateStyle, at) =>
      new Date(2031, 0, 5 * at).toLocaleDateString(locale, { dateStyle, calendar: 'gregory' }),
    ),
  'relative times': (locale) =>
    everyPair(WIDTHS, TIME_UNITS, (style, unit) => {
      const times = new Intl.RelativeTimeFormat(locale, { style, numeric: 'auto' });
      return AMOUNTS.flatMap((n) => [times.format(n, unit), times.format(-n, unit)]);
    }),
  durations: (locale) =>
    everyPair(WIDTHS, TIME_UNITS, (unitDisplay, unit) =>
      AMOUNTS.map((n) => n.toLocaleString(locale, { style: 'unit', unit, unitDisplay })),
    ),
};

describe.each(Object.entries(widestColumns))('%s', (_, columnIn) => {
  test('have too few words, in any language, to pass for varied text', () => {
    for (const locale of LOCALES) {
      const cells = [...new Set(columnIn(locale))];
      const { numberOf } = describeColumn(cells, { locale });
      const read = cells.filter((cell) => numberOf(cell) !== undefined);
      // Just under a third are names, so any value that counted as one more would tip the column.
      for (const part of [
        read.filter((cell) => /\p{Nd}/u.test(cell)),
        read.filter((cell) => !/\p{Nd}/u.test(cell)),
      ]) {
        const suffix = /\p{Nd}/u.test(part[0]) ? ' 7' : '';
        const names = fc.sample(name, Math.max(0, (part.length >> 1) - 1));
        const rows = [...part, ...names.map((text) => text + suffix)];
        expectPlainOrder(rows, { locale });
        const kindOf = (cells) => describeColumn(cells, { locale }).kind;
        const withOneName = rows.slice(0, part.length + 1);
        expect(kindOf(rows), `${locale}: ${part[0]}`).toBe(kindOf(withOneName));
      }
    }
  });
});

test('text that differs only late, or only past a joined letter, sorts as the collator has it', () => {
  const text = joined(oneOf('', 'ab', 'order-0', 'order-2031-'), textOf("cchhddzzsaa'019 é猫", 14));
  const locale = oneOf('en', 'cs', 'hu', 'da', 'br');
  const collation = oneOf({}, { ignorePunctuation: true }, { numeric: false });
  const rows = fc.array(text, { minLength: 700, maxLength: 700 });
  const property = fc.property(rows, fc.record({ locale, collation }), (rows, rule) =>
    expectPlainOrder(rows, { ...rule, type: 'text' }),
  );
  fc.assert(property, { numRuns: runs(120), endOnFailure: true });
});

/** Columns that one pass could read, but for a few cells that only a count can weigh. */
test.each([
  ['the other mark', (at) => `${1 + (at % 9)}.${100 + at}`, ['2,5', '900']],
  ['codes', (at) => `CAD-${at}`, ['7']],
  ['asides', (at) => `(${at} votes)`, ['7 votes']],
  ['lengths', (at) => `${1 + (at % 20)}:${10 + (at % 47)}`, ['1:11:06']],
])('one pass agrees with the rules on %s, wherever the odd cells stand', (_, cellAt, odd) => {
  for (const length of [5, 60, 300]) {
    const cells = Array.from({ length }, (_, at) => cellAt(at));
    for (const at of [0, 1, length]) expectPlainOrder(cells.toSpliced(at, 0, ...odd), {});
  }
});
