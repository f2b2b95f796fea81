import fc from 'fast-check';
import {
  comparator,
  describeColumn,
  isSorted,
  sortRows,
  sortRowsAsync,
} from 'use-sorted-rows/core';
import { expect, test } from 'vitest';
import { expectOrder } from '../support/order.js';
import { runs } from '../support/runs.js';

/** Every function agrees with `sortRows`, and so does a sort with a blank added. */
async function expectOneOrder(cells, rule) {
  const sorted = sortRows(cells, rule);
  expect(isSorted(sorted, rule)).toBe(true);
  expect(cells.toSorted(comparator(rule, { rows: cells.toReversed() }))).toEqual(sorted);
  expect(await sortRowsAsync(cells, rule)).toEqual(sorted);
  expect(sortRows(['', ...cells], rule)).toEqual([...sorted, '']);
}

test('ids that start with 0x sort by code unit', async () => {
  const ids = ['0x10cd', '0x2ecd', '0x9acd', '0xb0cd'].map((start) => start.padEnd(18, '0'));
  expectOrder(ids);
  await expectOneOrder(ids.slice(0, 3).toReversed());
});

test('quarters sort as dates, whichever spelling comes first', async () => {
  const quarters = ['4QFY28', 'Q1 FY29', '3QFY29', '1QFY30'];
  expectOrder(quarters);
  await expectOneOrder(quarters.toReversed());
});

const name = fc.stringMatching(/^[B-Z][aeiou][k-z]{3,5}$/);

test('describeColumn says what sortRows did with prices after varied names', async () => {
  const prices = fc
    .sample(name, 200)
    .map((it, at) => `${it}:$${(1013 + 41 * at).toLocaleString('en')}`);
  const cells = [...prices, 'see note 3'];
  expect(describeColumn(cells).kind).toBe('number');
  expect(sortRows(cells.toReversed())).toEqual(cells);
  await expectOneOrder(cells);
});

const oneOf = (...items) => fc.constantFrom(...items);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const grouped = fc.nat(30_000).map((n) => n.toLocaleString('en'));
const upTo = (max) => fc.integer({ min: 1, max });

const CELLS = [
  grouped,
  joined(oneOf('$'), grouped),
  joined(grouped, oneOf(' €/m²')),
  joined(oneOf('Rent: $', 'from $'), grouped),
  joined(oneOf('$'), grouped, oneOf(' firm', ' or best offer', ' near '), name),
  joined(upTo(900), oneOf(' kg', ' g', ' MB', 'k')),
  joined(upTo(28), oneOf('/', '.'), upTo(12), oneOf('/2031', '.2031')),
  joined(upTo(12), oneOf('/'), upTo(12), oneOf('/2031')),
  joined(oneOf('Q', 'H'), upTo(4), oneOf(' FY29', ' 2030')),
  joined(upTo(9), oneOf('.'), upTo(14), oneOf('', '.2')),
  joined(oneOf('vor '), oneOf('einer', 'etwa 2', '5'), oneOf(' Stunde', ' Minuten')),
  joined(upTo(999), oneOf(' '), name, oneOf(' St', ' Lane')),
  joined(name, oneOf(' ', ':$'), grouped),
  fc.stringMatching(/^0x[0-9a-f]{16}$/),
  name,
  oneOf('n/a', '', null, 7, 'Total'),
];

/** A few sorts of cell in any proportion, in columns shorter and longer than a sample. */
const column = fc
  .array(fc.tuple(oneOf(...CELLS), oneOf(1, 3, 30, 60, 130)), { minLength: 1, maxLength: 3 })
  .chain((parts) =>
    fc.tuple(...parts.map(([cell, n]) => fc.array(cell, { minLength: n, maxLength: n }))),
  )
  .map((lists) => lists.flat());

test('a column is read alike in any order of its rows, by every function', () => {
  const rule = fc.record({
    locale: oneOf('en', 'de'),
    type: oneOf('auto', 'auto', 'number', 'date'),
  });
  const shuffled = column.chain((cells) =>
    fc.tuple(fc.constant(cells), fc.shuffledSubarray(cells, { minLength: cells.length })),
  );
  const property = fc.property(shuffled, rule, ([cells, others], rule) => {
    const compare = comparator(rule, { rows: others });
    expect(sortRows(cells, rule)).toEqual(cells.toSorted(compare));
    expect(sortRows(others, rule)).toEqual(others.toSorted(compare));
    const [first, second] = [cells, others].map((rows) => describeColumn(rows, rule));
    expect([first.kind, first.counts]).toEqual([second.kind, second.counts]);
    expect(cells.map(first.numberOf)).toEqual(cells.map(second.numberOf));
  });
  fc.assert(property, { numRuns: runs(240), endOnFailure: true });
});

test.each([
  ['one cell fills most rows', [...Array(900).fill('$5'), ...fc.sample(name, 300)], 'number'],
  ['one word fills most rows', [...Array(900).fill('Sold'), ...fc.sample(grouped, 300)], 'number'],
  ['one code fills most rows', [...Array(900).fill('x1'), ...fc.sample(grouped, 300)], 'text'],
  ['nearly all rows are blank', [...Array(9000).fill('n/a'), '$1,200', '$80', '$9'], 'number'],
])('a sample weighs cells by their rows: %s', (_, cells, kind) => {
  expect(describeColumn(cells).kind).toBe(kind);
});
