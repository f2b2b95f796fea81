import { bytes, describeColumn, semver, sortRows } from 'use-sorted-rows/core';
import { expect, test, vi } from 'vitest';

test.each([
  [['$5', '$1,200.50'], {}, 'number', 'number', 1200.5],
  [[1, 2n], {}, 'number', 'number', 2],
  [['900K', '1.5M'], {}, 'number', 'magnitude', 1.5e6],
  [['$2M', '$3M'], {}, 'number', 'magnitude', 3e6],
  [['1 kB', '2 MiB'], {}, 'number', 'size', 2 * 1024 ** 2],
  [['1 MB', '2 MB'], {}, 'number', 'size', 2e6],
  [['1 kB'], { type: bytes }, 'number', 'size', 1000],
  [['5s', '1h 5m'], {}, 'number', 'duration', 3_900_000],
  [['1 hour', '2 hours'], {}, 'number', 'duration', 7_200_000],
  [['5 m', '7 m'], {}, 'number', 'number', 7],
  [['5 g', '2 kg'], {}, 'number', 'metric', 2000],
  [['1-5', '6-10'], {}, 'number', 'range', 6],
  [['1970-01-02'], {}, 'date', 'date', 86_400_000],
  [[new Date(7)], {}, 'date', 'date', 7],
  [['gestern'], { locale: 'de' }, 'date', 'relative time', -86_400_000],
  [['Mon', 'Tue'], {}, 'date', 'weekday', 1],
  [['Ann', 'Bo'], {}, 'text', 'text', undefined],
  [['5', '7'], { type: 'text' }, 'text', 'text', undefined],
  [['low'], { order: ['low'] }, 'text', 'text', undefined],
  [['00f0000000000009'], {}, 'text', 'id', undefined],
  [[true, false], {}, 'boolean', 'boolean', undefined],
  [[null, ' ', []], {}, 'empty', 'empty', undefined],
  [[], {}, 'empty', 'empty', undefined],
  [[['a']], {}, 'other', 'list', undefined],
  [['1.0.0'], { type: semver }, 'other', 'version', undefined],
])('%o with %o is a %s, of the kind %s', (cells, rule, type, kind, last) => {
  const description = describeColumn(cells, rule);
  expect(description).toMatchObject({ type, kind });
  expect(description.numberOf(cells.at(-1))).toBe(last);
  expect(description.reason).toMatch(/^[A-Z0-9].*\.$/);
});

test('counts every row once, and gives up to five strays', () => {
  const cells = [...Array(9).fill('5'), '7 or so', ...'aabcdef', 'n/a', null, 'Total'];
  expect(describeColumn(cells, { tail: ['Total'] })).toMatchObject({
    counts: { values: 10, strays: 7, blanks: 2, listed: 1 },
    strays: [...'abcde'],
  });
});

test.each([
  [['1.400', '2,5'], {}, { decimalMark: ',' }, /comma, as "2,5" shows/],
  [['1.400', '7'], { locale: 'de' }, { decimalMark: ',' }, /usual in 'de'/],
  [['1.400', '0.25'], { locale: 'de' }, { decimalMark: '.' }, /point, as "0.25" shows/],
  [['01/02/2030', '27/03/2030'], {}, { dateOrder: 'dmy' }, /day first, as "27\/03\/2030"/],
  [['01/02/03'], { dateOrder: 'ymd' }, { dateOrder: 'ymd' }, /dateOrder/],
  [['2030-01-02'], {}, {}, /dates/],
  [
    ['1.400', '80,50', 'offen'],
    {},
    { decimalMark: ',' },
    'This column holds numbers, written with a decimal comma, as "80,50" shows; "offen" is not one of them, so it sorts apart.',
  ],
  [['1.9', '1.10', '1.10.1'], {}, {}, /"1.10.1" shows/],
  [['1', 'x1', 'x2'], {}, {}, /too many.*"x1"/],
])('says what decided %j', (cells, rule, conventions, reason) => {
  const { decimalMark, dateOrder, ...description } = describeColumn(cells, rule);
  expect({ decimalMark, dateOrder }).toEqual(conventions);
  expect(description.reason).toMatch(reason);
});

test('takes a path, an accessor, or the id of a column', () => {
  const rows = [{ price: { net: '1.400' } }];
  const columns = [{ id: 'net', value: 'price.net', sortable: false }];
  const read = (...given) => describeColumn(rows, ...given).numberOf('1.400');
  expect(read('-price.net')).toBe(1.4);
  expect(read((row) => row.price.net, { locale: 'de' })).toBe(1400);
  expect(read('net', { columns, locale: 'de' })).toBe(1400);
  expect(read('price.net', { columns })).toBe(1.4);
  expect(() => read('gross', { columns })).toThrow(/"gross" is not a column.*net/);
  expect(() => read(['price'])).toThrow(/one rule/);
});

test.each([
  ['ambiguous', ['01/04/2030', '03/02/2030'], {}],
  ['halves', ['1/2', '3/8', '1'], {}],
  ['unread', ['5 kB', 'lots'], { type: bytes }],
  ['absent', ['a'], { value: 'abset' }],
])('gives the warnings of the column %s, in production too', (name, cells, fields) => {
  const rows = cells.map((cell) => ({ [name]: cell }));
  const rule = { value: name, ...fields };
  vi.stubEnv('NODE_ENV', 'production');
  const { warnings } = describeColumn(rows, rule);
  vi.unstubAllEnvs();
  expect(console.warn).not.toHaveBeenCalled();
  sortRows(rows, rule);
  expect(warnings).toHaveLength(1);
  expect(console.warn.mock.calls.flat()).toEqual(warnings);
});
