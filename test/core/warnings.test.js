import { beforeEach, expect, test, vi } from 'vitest';

let core;
beforeEach(async () => {
  vi.resetModules();
  vi.unstubAllEnvs();
  core = await import('use-sorted-rows/core');
});

function warningsFor(cells, rule) {
  core.sortRows(
    cells.map((cell) => ({ cell })),
    { value: 'cell', ...rule },
  );
  return console.warn.mock.calls.map(([message]) => message);
}

const numbers = ['1', '2', '3', '4', '5'];
const dates = ['2024-01-01', '2024-01-02', '2024-01-03', '2024-01-04'];

test.each([
  ['ambiguous dates', ['05/05/2031', '02/11/2031'], {}, /"cell".*"02\/11\/2031".*dateOrder/],
  [
    'ambiguous declared dates',
    ['05/05/2031', '02/11/2031', 'soon'],
    { type: 'date' },
    /"cell".*"02\/11\/2031".*dateOrder/,
  ],
  [
    'nearly all numbers',
    [...numbers, '12 or so?!x1'],
    {},
    /"cell".*numbers.*"12 or so.*type: 'number'/,
  ],
  [
    'nearly all numbers, with few distinct',
    [...Array(50).fill(['-1', '-2']).flat(), 'x1'],
    {},
    /"cell".*numbers.*"x1"/,
  ],
  ['one odd unit, first', ['9 lb', ...numbers.map((n) => `${n} kg`)], {}, /"cell".*"9 lb"/],
  ['nearly all dates', [...dates, '2024-02-30'], {}, /"cell".*dates.*"2024-02-30".*type: 'date'/],
  [
    'a column that falls short of two thirds',
    ['1', '2', '3', 'x1', 'x2'],
    {},
    /"cell".*as text.*numbers.*"x1".*type: 'number'/,
  ],
  ['an unreadable declared cell', ['1', 'lots'], { type: 'number' }, /"cell".*"lots".*blank.*type/],
  [
    'an unreadable imported cell',
    ['x'],
    { type: { parse: () => undefined } },
    /"cell".*"x".*blank/,
  ],
  ['a path that matches no row', [1], { value: 'cel.l' }, /"cel\.l".*no row.*\{ cell \}.*Correct/],
  ['lists of objects', [[{ tag: 'a' }]], {}, /lists of objects.*\{ tag \}.*value/],
  ['fractions', ['1/2', '3/8', '1'], {}, /"1\/2".*type: fraction/],
  ['one fraction among numbers', ['1', '2', '½'], {}, /"½".*type: fraction/],
  ['pre-releases', ['2.0.0', '2.0.0-rc.1'], {}, /"2.0.0-rc.1".*type: semver/],
  ['Roman numerals', ['Part V', 'Part IX'], {}, /"Part V".*type: numerals/],
  ['Han numerals', ['第二章', '第九章', '第十章'], {}, /"第二章".*type: numerals/],
  ['copies of files', ['a.txt', 'a (1).txt'], {}, /"a \(1\).txt".*type: fileName/],
  ['titles with emoji', ['🦓 Zebra', 'Ant'], {}, /Zebra.*type: title/],
  ['markup', ['<b>Bo</b>', '<i>Ann</i>'], {}, /"<b>Bo<\/b>".*htmlText/],
  ['one scale of another language', ['2.5万', '8000'], {}, /"2.5万".*set locale/],
  ['units of another language', ['2 Std.', '45 Min.'], {}, /"2 Std.".*set locale/],
  ['times of another language', ['hace 2 días', 'hace 5 horas'], { locale: 'fr' }, /locale 'fr'/],
  ['months of another language', ['3. März 2030', '1. Juli 2030'], {}, /März.*set locale/],
  ['units that are not converted', ['3 ft', '2 yd'], { type: 'number' }, /"2 yd".*a type of/],
  ['days and months', ['30/01', '02/11'], {}, /"30\/01".*type: 'date'/],
  ['a point that may group', ['15', '2.300'], {}, /"2.300".*locale/],
  ['a triangle that may be a loss', ['▲500', '300'], { locale: 'ja' }, /"▲500".*minus/],
  ['miles beside feet', ['2,000 ft', '0.3 mi'], {}, /type: units\(/],
  ['stones beside pounds', ['9 st', '130 lb', '11 st'], {}, /type: units\(/],
  ['a day in words among dates', ['Today', ...dates], {}, /"Today".*value accessor/],
  ['a German day among dates', ['Gestern', '3.1.2030', '27.2.2030'], { locale: 'de' }, /"Gestern"/],
  ['weeks of several years', ['KW 2 2030', 'KW 51 2029'], {}, /parts of years.*value/],
  ['halves of several years', ['H1 2030', 'H2 2029'], {}, /parts of years.*value/],
  ['seasons', ['Spring 2030', 'Fall 2030'], {}, /parts of years.*value/],
  ['objects with no order', [{ first: 'a' }], {}, /"cell".*\{ first \}.*accessor/],
])('warns once of %s', (_, cells, rule, message) => {
  warningsFor(cells, rule);
  expect(warningsFor(cells, rule).filter((warning) => message.test(warning))).toHaveLength(1);
});

test.each([
  ['dates settled by evidence', ['02/11/2031', '27/03/2030'], {}],
  ['dates settled by a locale', ['02/11/2031'], { locale: 'en' }],
  ['dates settled by dateOrder', ['02/11/2031'], { dateOrder: 'dmy' }],
  ['dates that leave no doubt', ['2031-02-11', '5-Mar-2031'], {}],
  ['text with some numbers', ['300', '1917', '12 Monkeys', 'Alien', 'Up'], {}],
  ['one code that fills most rows', [...numbers, ...Array(50).fill('x1')], {}],
  ['placeholders under a declared type', ['1', 'n/a', ''], { type: 'number' }],
  ['words among numbers', ['1', '2', 'DNF'], {}],
  ['notes and scales', ['1K*', '<2.5M', '3 (4%)'], {}],
  ['a column of blanks', [null, undefined], {}],
  ['a path through nulls', [null], { value: 'cell.city' }],
  ['objects with a compare', [{}, {}], { compare: () => 0 }],
  ['addresses', ['12 Elm St', '3 Oak Ave', '4 rue Haute'], {}],
  ['German addresses', ['Hauptstraße 5', 'Gartenweg 12'], { locale: 'de' }],
  ['seats', ['12A', '3F', '7c'], {}],
  ['rounds', ['1st round', '2nd round', '3rd place'], {}],
  ['scores', ['2-1', '0-3', '1-4', '3-3'], {}],
  ['sizes of clothes', ['S', 'M', 'L', 'XL', 'XXL'], {}],
  ['numerals that are in order as text', ['I', 'II', 'IV'], {}],
  ['versions', ['1.2.3', '1.10.0'], {}],
  ['a point that the locale settles', ['15', '2.300'], { locale: 'en' }],
  ['a point that another cell settles', ['15', '2.300', '0.5'], {}],
  ['words of the locale', ['2 Std.', '45 Min.'], { locale: 'de' }],
  ['a declared text', ['1/2', '3/8', '<b>1</b>'], { type: 'text' }],
  ['dates in one order either way', ['01/02/2030', '03/04/2030'], {}],
  ['one date that could be two', ['02/11/2031'], { type: 'date' }],
  ['a point that changes no order', ['1', '2.300'], {}],
  ['codes', ['19QZ', '4AB', '120XT'], {}],
  ['grades that look like numerals', ['C', 'D', 'I', 'V', 'X', 'L'], {}],
  ['weeks of one year', ['W9 2030', 'W10 2030', 'W1 2030'], {}],
  ['days that are all in words', ['today', 'yesterday', '3 days ago'], {}],
  ['phrases', ['$45', 'from $19', '$1,100'], {}],
  ['no rows', [], {}],
])('is silent on %s', (_, cells, rule) => expect(warningsFor(cells, rule)).toEqual([]));

test('is silent in production', () => {
  vi.stubEnv('NODE_ENV', 'production');
  expect(warningsFor(['02/11/2031', {}])).toEqual([]);
});

test.each([
  ['formatSort', (sort) => core.formatSort(sort)],
  ['sortRows', (sort) => core.sortRows([{ age: 1 }], sort)],
  ['sortRows with columns', (sort) => core.sortRows([{ age: 1 }], sort, { columns: ['age'] })],
  ['toSql', (sort) => core.toSql(sort, ['age'])],
])("%s warns of a key in TanStack's shape", (_, use) => {
  use([{ id: 'age', desc: true }]);
  expect(console.warn.mock.calls.flat()).toEqual([
    expect.stringContaining("Write { id: 'age', direction: 'desc' }"),
  ]);
});

test('forgets its oldest warnings, so that bad sorts cannot fill a server', () => {
  const sortBy = (id) => core.sortRows([{ age: 1 }], id);
  const timesWarned = () => console.warn.mock.calls.filter(([text]) => text.includes('first'));
  sortBy('first');
  sortBy('first');
  expect(timesWarned()).toHaveLength(1);
  for (let i = 0; i < 600; i++) sortBy(`column${i}`);
  sortBy('first');
  expect(timesWarned()).toHaveLength(2);
});

test.each([
  ['ru', ['1-го февраля 2024', '15-го января 2024', '3-го мая 2024'], true],
  ['nl', ['1ste februari 2024', '15de januari 2024', '3de mei 2024'], true],
  ['sv', ['1:a februari 2024', '15:e januari 2024', '3:e maj 2024'], true],
  ['en', ['5k Run 2024', '10k Trail 2023', '21k Classic 2024'], false],
])('in %s, %j look like dates with ordinal days: %s', (locale, cells, areDates) =>
  expect(/seems to hold dates/.test(core.describeColumn(cells, { locale }).warnings.join())).toBe(
    areDates,
  ),
);
