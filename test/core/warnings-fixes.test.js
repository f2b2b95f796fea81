import { describeColumn, duration, fraction, units } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { expectOrder } from '../support/order.js';

const warningFor = (cells, rule) => describeColumn(cells, rule).warnings.join('\n');

test('a month and its year are told of an accessor that orders them', () => {
  const expiries = ['11/25', '08/26', '01/27', '03/27'];
  const warning = warningFor(expiries);
  expect(warning).toContain('[26, 8]');
  expect(warning).not.toContain("type: 'date'");
  expectOrder(expiries, { value: (cell) => cell.split('/').map(Number).reverse() });
});

test('a day and its month are told of a type that orders them', () => {
  const days = ['30/01', '14/02', '02/11'];
  expect(warningFor(days)).toContain("type: 'date' and dateOrder");
  expectOrder(days, { type: 'date', dateOrder: 'dmy' });
});

test('fractions are told of the import that orders them', () => {
  const sizes = ['3/16', '1/4', '1/2', '3/4', '1 1/2'];
  expect(warningFor(sizes)).toContain('type: fraction');
  expectOrder(sizes, { type: fraction });
});

test('unknown units are told of a table with their own words', () => {
  const distances = ['500 ft away', '0.3 mi away', '2 mi away'];
  expect(warningFor(distances)).toContain('units({ "ft away": …, "mi away": … })');
  expectOrder(distances, { type: units({ 'ft away': 1, 'mi away': 5280 }) });
});

test.each([
  ['en', ['$40/day', '$1,200/month', '$15,000/year']],
  ['en', ['$25 an hour', '$50,000 a year']],
  ['de', ['40 € pro Tag', '50 € pro Tag', '900 € pro Monat', '1.200 € pro Monat']],
  ['en', ['Down 20%', 'Down 5%', '0%', 'Up 3%', 'Up 10%']],
  ['en', ['5 days overdue', '2 days overdue', '1 day left', '3 days left']],
])('words that may change a value are warned of, until it has a type: %s %j', (locale, cells) => {
  expect(warningFor(cells, { locale })).toMatch(/by their numbers alone.*value accessor/);
  expect(warningFor(cells, { locale, type: 'number' })).toBe('');
});

const towns = [...'BCDFGHJKLMNPRSTVWZ'].map((letter, at) => `${13_001 + 977 * at} ${letter}oulon`);

test.each([
  ['postcodes with their towns', towns],
  ['different remarks', ['$950 firm', '$1,200 or best offer', '$2,400 plus delivery']],
  ['bounds in words', ['Menos de 1 año', '1 - 3 años', '3 - 5 años', 'Más de 5 años']],
  ['floors', ['3/4', '2/4', '5/9', '1/2', '12/16']],
  ['floors of tall houses', ['3/4', '7/9', '11/17', '4/5', '1/9']],
  ['order codes', ['#AB-123456', '#CD-98', '#XYZ-20431']],
  ['usernames', ['anna92', 'j.doe7x', 'mike2000', 'bo4']],
])('%s get no warning', (_, cells) => expect(warningFor(cells)).toBe(''));

test('a lone m beside plain numbers is told of a table that orders them', () => {
  const shares = ['100m', '750m', '1', '2'];
  expect(warningFor(shares)).toContain('units({ m: 0.001 })');
  expectOrder(shares, { type: units({ m: 0.001 }) });
  expect(warningFor(shares, { type: 'number' })).toBe('');
});

test('hexadecimal groups are told of a type that orders them', () => {
  const addresses = ['3C-09-AA-01', '3C-0B-AA-01', '3C-10-AA-01', '3C-1A-AA-01'];
  expect(warningFor(addresses)).toContain("type: 'binary'");
  expectOrder(addresses, { type: 'binary' });
});

test.each([
  ['de', ['3 Tage', '2 Wochen', '1 Jahr']],
  ['de', ['3. März 2030', '1. Oktober 2030', '2. Dezember 2030']],
])('placeholders do not hide that a column needs the locale %s: %j', (locale, values) => {
  const cells = [...values, ...Array(9).fill(['Keine', 'Offen']).flat()];
  expect(warningFor(cells)).toContain('set locale');
  expect(warningFor(cells, { locale })).toBe('');
});

test.each([
  ['metres', ['100m', '750m', '1500m']],
  ['millions of money', ['£750,000', '£5m', '900']],
  ['millions beside thousands', ['900', '4k', '5m']],
  ['groups of digits', ['12-34-56', '09-87-65', '40-11-99']],
])('%s leave no doubt', (_, cells) => expect(warningFor(cells)).toBe(''));

test('prices outvoted by a repeated cell with a digit are told of tail', () => {
  const calls = Array(60).fill('Call 555-0100');
  const cells = ['$80', '$950', '$1,200', ...calls];
  expect(warningFor(cells)).toMatch(/"Call 555-0100".*tail/);
  expectOrder(cells, { tail: ['Call 555-0100'] });
  expect(warningFor(['Room 8', 'Room 95', 'Hall 2', ...calls])).toBe('');
});

test('quarters with short years are warned of, unless text orders them', () => {
  expect(warningFor(['Q4-23', 'Q1-24'])).toContain('parts of years');
  expect(warningFor(['Q3-23', '23Q4', 'Q1-24'])).toContain('parts of years');
  expect(warningFor(['23Q4', '24Q1'])).toBe('');
  expect(warningFor(['Q1-10', 'Q1-11', 'Q2-10'])).toBe('');
});

test.each([1, 100])('clocks in mixed forms are told of duration, in %i copies', (copies) => {
  const cells = ['8:09', '08:10', '12:30', '1:02:03'];
  expect(warningFor(Array(copies).fill(cells).flat())).toContain('type: duration');
  expectOrder(cells, { type: duration });
  expect(warningFor(cells, { type: 'date' })).toBe('');
  expect(warningFor(['01:02:03', '08:09', '12:30'])).toBe('');
});
