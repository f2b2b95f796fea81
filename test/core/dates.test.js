import { sortRows } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { expectOrder, expectTie } from '../support/order.js';

test.each([
  ['month names', ['Jun 12 1998', 'Aug 07 1998', 'Jan 02 2001']],
  ['long forms', ['Monday, 1st of April 2024', 'Sept. 2nd, 2024', '3 OCTOBER 2024']],
  ['spreadsheet forms', ['31-Dec-69', '05-Mar-24', '01-Jan-68']],
  ['months', ['Dec 2023', 'Feb-24', '2024-03', '04/2024', "May '24"]],
  ['days without a year', ['Feb 29', '3 Apr', 'Dec 1']],
  ['day first, settled by a 27th', ['27/03/2030', '15/01/2031', '02/11/2031']],
  ['month first, settled by a 27th', ['3/27/2030', '2/11/2031', '11/2/2031']],
  ['dotted dates', ['31.12.2023', '1.2.2024', '2. 11. 2024']],
  [
    'year-first forms',
    ['0099-01-01', '2023/12/31', '2024.1.5', '2024年2月1日', '2024-03-01', '20240401', '2025'],
  ],
  ['offsets', ['2031-06-01T10:30+05:00', '2031-06-01T08:00Z', '2031-06-01 01:00:00 -0730']],
  [
    'fractions of a second',
    ['2031-06-01T08:00:00.000125Z', '2031-06-01T08:00:00.25Z', '2031-06-01T08:00:00,5Z'],
  ],
  [
    'email dates',
    [
      'Tue, 05 Mar 2024 12:00:00 GMT',
      'Tue, 05 Mar 2024 08:00:00 EST',
      'Tue, 05 Mar 2024 06:00:00 -0800',
    ],
  ],
  [
    'Date#toString',
    [
      'Tue Mar 05 2024 15:00:00 GMT+0100 (Central European Standard Time)',
      'Tue Mar  5 14:30:00 UTC 2024',
    ],
  ],
  [
    'server logs',
    ['22/Feb/2024:10:00:00 +0000', '05/Mar/2024:10:00:00 +0100', '05/Mar/2024:09:30:00 +0000'],
  ],
  ['clock times', ['12:30 AM', '9:05 AM', '12:00 p.m.', '1:15 PM', '23:59:59']],
  ['whole hours', ['12 AM', '9 AM', '11 AM']],
  ['whole hours across noon', ['11am', '12pm', '1pm']],
  ['dates with times', ['12/31/2023 11:59 PM', '1/1/2024 12:01 AM', '1/1/2024, 1:00 PM']],
  ['strings among real Dates', ['Dec 31 1969', new Date(0), '1970-01-01T00:00:01']],
])('reads %s', (_, expected) => expectOrder(expected));

test('placeholders are blank among dates, and 1970 is not', () => {
  expectOrder(['2032-05-09', '1970-01-01', '1961-08-20', 'tbd'], { direction: 'desc' });
});

test('text without a zone is UTC', () => {
  expectTie(['2024-03-10', 'Mar 10 2024', '2024-03-10T00:00', new Date(Date.UTC(2024, 2, 10))]);
});

test('failing evidence, the locale settles day against month', () => {
  expectOrder(['02/11/2031', '03/04/2031']);
  expectOrder(['03/04/2031', '02/11/2031'], { locale: 'en-GB' });
  expectOrder(['02/11/2031', '03/04/2031', '11/27/2031'], { locale: 'en-GB' });
});

test('dateOrder overrides the locale', () => {
  expectOrder(['03/04/31', '02/11/31'], { dateOrder: 'dmy' });
  expectOrder(['99/12/01', '01/02/03'], { dateOrder: 'ymd' });
});

test("reads the locale's month names beside English ones", () => {
  expectOrder(['3. März 2024', '1 May 2024', '2. Dezember 2024'], { locale: 'de' });
});

test('a declared date makes what it cannot read blank', () => {
  const unreadable = ['2023-02-29', '2024-13-01', '25:00', 'Jan 5 - Feb 30', 'soon'];
  expect(sortRows([...unreadable, '2024-02-29', 0], { type: 'date' })).toEqual([
    0,
    '2024-02-29',
    ...unreadable,
  ]);
});

test('a declared date may be dotted with a two-digit year', () => {
  expectOrder(['31.12.23', '01.02.24'], { type: 'date' });
});

test('short dotted dates read where they are padded and the locale writes them so', () => {
  expectOrder(['28.11.98', '15.01.02', '03.02.02'], { locale: 'de' });
  expectOrder(['28.1.', '3.2.', '1.11.'], { locale: 'fi' });
  expectOrder(['03.02.02', '15.01.02', '28.11.98'], { locale: 'fr' });
  expectOrder(['1.11.', '3.2.', '28.1.'], { locale: 'en' });
  expectOrder(['1.2.12', '1.11.10', '2.1.10'], { locale: 'de' });
});

test('a day and month read under a declared type', () => {
  expectOrder(['29.01', '02.03', '01.12'], { type: 'date' });
  expectOrder(['02/01', '01/02'], { type: 'date', locale: 'en-GB' });
});

test('an hour after a day and a month is no year', () => {
  expectOrder(['2 APR 9:15 PM', '2 APR 11 PM', '3 APR 7 AM']);
});

test.each([
  ['fr', ['31 juillet 2030', '1er août 2030', '2 août 2030', 'mardi 1er avril 2031']],
  ['fr', ['1er mai 2030', '1er juin 2030', '1er août 2030']],
  ['pt', ['30 de abril de 2030', '1º de maio de 2030', '1.º de agosto de 2030']],
  ['it', ['30 aprile 2030', '1° maggio 2030', '1° agosto 2030']],
])('the first of a month may be an ordinal in %s: %j', (locale, cells) =>
  expectOrder(cells, { locale }),
);

test('an ordinal before another word is no date', () =>
  expectOrder(['1er étage 2031', '1er prix 2030', '2e prix 2029'], { locale: 'fr' }));
