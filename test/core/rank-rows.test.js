import { PGlite } from '@electric-sql/pglite';
import fc from 'fast-check';
import { rankRows, toSql } from 'use-sorted-rows/core';
import { afterAll, expect, test } from 'vitest';
import { blanks, direction } from '../support/arbitraries.js';
import { runs } from '../support/runs.js';

const postgres = new PGlite();
afterAll(() => postgres.close());

test.each([
  [[], undefined, []],
  [[30, 50, 30, 10], { direction: 'desc' }, [2, 1, 2, 4]],
  [['$1,200', '$80', '$80.00', null, 'n/a'], undefined, [3, 1, 1, 4, 4]],
  [['a', 'A', 'b'], { collation: { sensitivity: 'base' } }, [1, 1, 3]],
  [[3, 1], [], [1, 1]],
])('%j by %j have the ranks %j', (rows, rules, ranks) => {
  expect(rankRows(rows, rules)).toEqual(ranks);
});

test('dense ranks leave no gap, in any iterable', () => {
  expect(rankRows([30, 50, 30, 10].values(), undefined, { dense: true })).toEqual([2, 3, 2, 1]);
});

test('pinned rows are refused, so that a total is never ranked by mistake', () => {
  expect(() => rankRows([1], undefined, { pinned: { tail: [] } })).toThrow(/takes no pinned/);
});

test("gives PostgreSQL's RANK() and DENSE_RANK()", async () => {
  const score = fc.option(fc.nat(4));
  const row = fc.record({
    points: score,
    goals: score,
    form: fc.constantFrom('w', 'd', 'l', null),
  });
  const columns = fc.tuple(
    fc.record({
      id: fc.constant('points'),
      blanks,
      thenBy: fc.constantFrom(undefined, 'goals', ['-form', '-goals']),
    }),
    fc.record({
      id: fc.constant('form'),
      order: fc.constantFrom(['w', 'd'], { w: 0, d: 1, l: 1 }),
    }),
  );
  const sort = fc.array(fc.record({ id: fc.constantFrom('points', 'form'), direction }));
  const rows = fc.array(row, { minLength: 1, maxLength: 300, size: 'max' });
  const property = fc.asyncProperty(rows, columns, sort, async (rows, columns, sort) => {
    const { sql, params } = toSql(sort, columns, { firstParam: 2 });
    const found = await postgres.query(
      `SELECT RANK() OVER w AS rank, DENSE_RANK() OVER w AS dense
       FROM json_to_recordset($1) AS t(id int, points int, goals int, form text)
       WINDOW w AS (${sql}) ORDER BY id`,
      [JSON.stringify(rows.map((row, id) => ({ ...row, id }))), ...params],
    );
    expect(rankRows(rows, sort, { columns })).toEqual(found.rows.map(({ rank }) => rank));
    expect(rankRows(rows, sort, { columns, dense: true })).toEqual(
      found.rows.map(({ dense }) => dense),
    );
  });
  await fc.assert(property, { numRuns: runs(320) });
});

test('a key that is no column is warned of', () => {
  rankRows([{ points: 1 }], '-points,gaols', { columns: ['points'] });
  expect(console.warn.mock.calls).toEqual([
    [expect.stringMatching(/"gaols" is no sortable column/)],
  ]);
});
