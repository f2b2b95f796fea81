import { sortRows } from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { describeSheet } from '../../stories/csv/describe-sheet.ts';
import { guessLanguage } from '../../stories/csv/guess-language.ts';
import { guessPins } from '../../stories/csv/guess-pins.ts';
import { readCsv } from '../../stories/csv/read-csv.ts';
import { NO_SEPARATOR } from '../../stories/csv/split-lines.ts';

const open = (lines, layout) => readCsv(new TextEncoder().encode(lines.join('\n')), layout);
const tableOf = ({ names, rows }) => [names, ...rows];
const BODY = ['Beam,80,2030-01-05', 'Bolt,2,2030-02-01', 'Nut,1,2030-03-09'];
const HEADER = 'Part,Mass,Due';

test.each([
  ['plain rows', BODY, []],
  ['a total', [...BODY, 'Total,83,'], ['tail 3']],
  ['a total and a mean', [...BODY, 'GRAND TOTAL:,83,', 'Average,27.7,'], ['tail 3', 'tail 4']],
  ['a total at the top', ['Summe,83,', ...BODY], ['tail 0']],
  ['units', [',m2,', ...BODY], ['head 0']],
  ['a second header and units', ['Teil,Masse,Termin', ',(1000 t),', ...BODY], ['head 0', 'head 1']],
  ['a title that starts like a total', [...BODY, 'Total Recall,5,2030-04-01'], []],
  ['a footnote', [...BODY, 'Total,83,', '', 'Source: the stores'], ['tail 3', 'tail 4']],
  ['a last row with only a name', [...BODY, 'Wing nut,,'], []],
  ['a first row with NaN', ['Pin,NaN,', ...BODY], []],
  ['a first row with gaps', ['Pin,n/a,-', ...BODY], []],
  ['a first row with one word', ['Pin,Unknown,2030-01-01', ...BODY], []],
])('the CSV demo pins the right rows of a file with %s', (_, lines, expected) => {
  const { names, rows } = open([HEADER, ...lines]);
  expect(guessPins(names, rows).map(({ pin, row }) => `${pin} ${row}`)).toEqual(expected);
});

test.each([
  [['```csv'], ['```']],
  [
    ['Here it is, as asked:', '', '~~~'],
    ['~~~', 'Anything else?'],
  ],
  [['```'], []],
])('the CSV demo opens a block fenced by %j', (before, after) =>
  expect(tableOf(open([...before, HEADER, ...BODY, ...after]))).toEqual(
    tableOf(open([HEADER, ...BODY])),
  ),
);

test('a fence inside a cell is text', () =>
  expect(open(['a,b', '1,"x', '```', 'y"']).rows).toEqual([['1', 'x\n```\ny']]));

test.each([
  [[['1.200,50']], undefined, 1400],
  [[['0.25']], 'de', 1.4],
  [[['1.200,50'], ['0.25']], undefined, 1.4],
  [[['7'], ['Ann']], 'de', 1400],
])('beside %j, with the locale %s, the CSV demo reads 1.400 as %d', (others, locale, number) =>
  expect(describeSheet([['1.400', '75'], ...others], locale)[0].numberOf('1.400')).toBe(number),
);

test.each([
  [['Price', '$1,200.00', '$80', '$9.50', '$2,500.00']],
  [['Price', '$1,200.00', '$2,500.00', '$1,000,000']],
  [['Preis', '12,50', '3,20', '1.200,00 €']],
  [['Due', 'Mar 3, 2031', 'Jan 15, 2031', 'Dec 1, 2030']],
  [['Due', 'Monday, March 3, 2031', 'Friday, May 2, 2031']],
  [['Name', 'Smith, Ann', 'Jones, Bo', 'Cher']],
  [['Tags', 'red; green', 'blue; grey', 'white']],
  [['Note', 'one', 'a,b', 'two', 'three']],
])('%j is one column, with or without a title', (lines) => {
  const expected = lines.map((line) => [line]);
  expect(tableOf(open(lines))).toEqual(expected);
  expect(tableOf(open(['Report, March 2031', '', ...lines]))).toEqual(expected);
  expect(tableOf(open(['Report', '', ...lines]))).toEqual(expected);
  expect(tableOf(open(lines.map((line) => `"${line}"`)))).toEqual(expected);
});

test('a comma in the header of one column of amounts splits nothing', () => {
  const lines = ['Price, USD', '$1,200.00', '$80', '$2,500'];
  expect(tableOf(open(lines)).flat()).toEqual(lines);
});

test.each([
  [['$1,200.00', '$80', '$9.50'], 1],
  [['Mar 3, 2031', 'Jan 15, 2031'], 1],
  [BODY, 3],
  [['1,2,3', '4,5,6'], 3],
  [['2031-01-05,Shop,-12.50,', '2031-01-02,Pay,900.00,ref 1', '2031-01-09,Rent,-4.00,ref 2'], 4],
])('%j has no header, and keeps its first row', (lines, width) => {
  const { headerLine, names, rows } = open(lines);
  expect([headerLine, names.length, rows.length]).toEqual([0, width, lines.length]);
});

test.each([
  [['Name,2030,2031', 'Ann,5,6', 'Bo,7,8'], 3],
  [['Shop,Q1,Q2', 'Kiel,5,6', 'Ulm,7,8'], 3],
  [['id,qty', '1,200', '2,300'], 2],
  [['Name, City', 'Ann, Oslo', 'Bo, Rome'], 2],
  [['Name,City', '', 'Ann,Oslo', '', 'Bo,Rome'], 2],
  [['Name,City', 'Ann', 'Bo'], 2],
  [['Name,City', 'Ann,Oslo,new', 'Bo,Rome,old'], 3],
  [[',Value', 'a,1', 'b,2'], 2],
  [['#,Name', '1,Ann', '2,Bo'], 2],
  [['Name:,City:', 'Ann,Oslo', 'Bo,Rome'], 2],
  [['Name,Tags', 'Ann,a|b', 'Bo,c|d'], 2],
  [[',Name,City,', ',Ann,Oslo,', ',Bo,Rome,'], 2],
  [['Name;Pay', 'Ann;1,5', 'Bo;2,5'], 2],
])('%j starts with its header', (lines, width) => {
  const { headerLine, names, rows } = open(lines);
  expect([headerLine, names.length, rows.length]).toEqual([1, width, 2]);
});

test('a header with fewer cells than most rows is still the header', () => {
  const sheet = open(['Name,Sum', 'Al,5', 'Cy,4,late,call', 'Di,7,late,mail', 'Ed,9,paid,none']);
  expect([sheet.headerLine, sheet.rows.length, sheet.leftOut]).toEqual([1, 4, []]);
});

test('under a title, the first row of a file without a header stays a row', () =>
  expect(open(['Parts', '', ...BODY]).rows).toHaveLength(3));

test.each([2, 20])("a bank's summary stands above its %d bookings", (count) => {
  const summary = [
    'Description,,Sum',
    'Balance at 01/01/2031,,10.00',
    'Credits,,5.00',
    'End,,15.00',
  ];
  const bookings = Array(count).fill('01/02/2031,Shop,-100.00,900.00');
  const sheet = open([...summary, '', 'Date,Description,Amount,Balance', ...bookings]);
  expect([sheet.headerLine, sheet.rows.length, sheet.leftOut.length]).toEqual([6, count, 4]);
});

const STAFF = ['Name,City', 'Ann,Oslo', 'Bo,Rome'];
const BOOKINGS = ['Tag;Text;Betrag', '03.03.2031;Miete;-800,00', '04.03.2031;Lohn;2.100,50'];

test.each([
  [['Staff list, March 2031'], STAFF],
  [['Staff list, all sites', ''], STAFF],
  [['Staff list,', ','], STAFF],
  [['"Staff list, March 2031",'], STAFF],
  [
    ['Staff list', ''],
    ['Name, City', 'Ann, Oslo', 'Bo, Rome'],
  ],
  [['Account,12345', 'Year,2031', ''], STAFF],
  [
    ['# Exported: 2031-05-13', '# Source: the stores'],
    ['Price', '1200.50', '80'],
  ],
  [['Account,Savings'], [HEADER, ...BODY]],
  [
    ['# made by a script, at night', '# version 2'],
    [HEADER, ...BODY],
  ],
  [
    ['Konto:;DE02 1203', 'Von:;01.03.2031', 'Bis:;31.03.2031', 'Inhaber:;Firma', 'Stand:;1.300,50'],
    BOOKINGS,
  ],
  [['"Konto:";"DE02 1203";', '"Stand:";"1.300,50";', ''], BOOKINGS],
  [['Umsätze, März', 'Konto 1, privat'], BOOKINGS],
])('%j stands above the table, and is listed', (above, lines) => {
  const sheet = open([...above, ...lines]);
  expect(tableOf(sheet)).toEqual(lines.map((line) => line.split(line.includes(';') ? ';' : /, ?/)));
  expect(sheet.headerLine).toBe(above.length + 1);
  expect(sheet.leftOut).toHaveLength(above.filter((line) => /\w/.test(line)).length);
});

test.each([
  ['\t', '"Pro" monitor', '"Pro" monitor'],
  ['\t', '27" monitor', '27" monitor'],
  ['\t', '"Unclosed', '"Unclosed'],
  ['\t', '"Two\nlines"', 'Two\nlines'],
  [',', '"Pro" or "Max"', '"Pro" or "Max"'],
  [',', ' "Smith, Ann" ', 'Smith, Ann'],
  [';', '"A ""B""; C"', 'A "B"; C'],
])('between %j, %j is the cell %j', (separator, written, cell) => {
  const lines = [
    ['Item', 'Qty'],
    [written, '1'],
    ['"Mouse"', '2'],
  ].map((cells) => cells.join(separator));
  expect(open(lines).rows).toEqual([
    [cell, '1'],
    ['Mouse', '2'],
  ]);
});

test.each([
  [['| Item | Qty |', '|:-----|----:|', '| "A" \\| B | 1,200 |', '| - | - |']],
  [['Item | Qty', '--- | ---', '"A" \\| B | 1,200', '- | -']],
  [['Here, as asked:', '', '| Item | Qty |', '|-|-|', '| "A" \\| B | 1,200 |', '| - | - |']],
  [['+---+---+', '| Item | Qty |', '+---+---+', '| "A" \\| B | 1,200 |', '| - | - |', '+---+---+']],
])('the drawn table %j has only its own cells', (lines) =>
  expect(tableOf(open(lines))).toEqual([
    ['Item', 'Qty'],
    ['"A" | B', '1,200'],
    ['-', '-'],
  ]),
);

test('doubtful rows are named by their lines in the file', () =>
  expect(open(['sep=;', 'a;b', '1;"x', 'y"', '', '2;y;z', '3;z'])).toMatchObject({
    headerLine: 2,
    joinedLines: [3],
    overlongLines: [6],
  }));

test('the words around a fence are listed', () =>
  expect(open(['The "parts":', '```', HEADER, ...BODY, '```', 'More?'])).toMatchObject({
    headerLine: 3,
    leftOut: ['The "parts":', 'More?'],
  }));

test("the visitor's choices replace the guesses", () => {
  expect(open(STAFF, { separator: NO_SEPARATOR }).names).toEqual(['Name,City']);
  expect(open(STAFF, { headerLine: 2 })).toMatchObject({
    names: ['Ann', 'Oslo'],
    leftOut: ['Name · City'],
  });
  expect(open(STAFF, { headerLine: 0 }).rows).toHaveLength(3);
});

test.each([
  ['de', ['15. Januar 2031', '3. März 2031', '1. Oktober 2031']],
  ['fr', ['15 janvier 2031', '3 février 2031', '1 août 2031']],
  ['es', ['15 de enero de 2031', '3 de marzo de 2031', '1 de agosto de 2031']],
  ['de', ['03.01.2031', '01.02.2031', '02.03.2031']],
  ['de', ['15.03.31', '27.04.31', '01.05.31']],
  ['en', ['1.2.10', '1.10.2', '2.1.3']],
  ['en', ['Jan 15, 2031', 'Mar 3, 2031', 'Oct 1, 2031']],
  ['en', ['2 Mill Lane', '10 High Street', '15 Rue Haute']],
])('the language %s is guessed for %j, which then sort in this order', (language, cells) => {
  const { names, rows } = open(['Value', ...cells.toReversed()]);
  const locale = guessLanguage(names, rows);
  expect([locale, sortRows(rows.flat(), { locale })]).toEqual([language, cells]);
});

test.each([
  ['en-GB', ['80', '950', '1,200']],
  ['de', ['80', '950', '1.200']],
  ['de', ['1,200', '1,25', '80']],
])('beside dotted dates, the language %s is guessed for %j', (language, cells) => {
  const rows = cells.map((cell) => ['02.03.2031', cell]);
  const locale = guessLanguage(['Date', 'Amount'], rows);
  expect([locale, sortRows(cells.toReversed(), { locale })]).toEqual([language, cells]);
});
