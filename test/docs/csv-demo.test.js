import { expect, test } from 'vitest';
import { describeSheet } from '../../stories/csv/describe-sheet.ts';
import { guessPins } from '../../stories/csv/guess-pins.ts';
import { readCsv } from '../../stories/csv/read-csv.ts';

const open = (lines) => readCsv(new TextEncoder().encode(lines.join('\n')));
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
  expect(open([...before, HEADER, ...BODY, ...after])).toEqual(open([HEADER, ...BODY])),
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
