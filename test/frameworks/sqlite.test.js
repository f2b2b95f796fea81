import Database from 'better-sqlite3';
import * as core from 'use-sorted-rows/core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { testPaging } from '../support/paging.js';
import { testRealQueries } from '../support/real-queries.js';
import { testSeeking } from '../support/seeking.js';
import { idsOf, idsOfWalk, tablesIn } from '../support/walk.js';

const sqlite = new Database(':memory:');
afterAll(() => sqlite.close());

function run(sql, params = [], connection = sqlite) {
  const statement = connection.prepare(sql);
  return statement.reader ? statement.all(params) : statement.run(params);
}

let visits = 0;
sqlite.function('visited', (id) => ++visits + id * 0);

// SQLite tests the first condition on every row that it visits.
function rowsRead(sql, params) {
  visits = 0;
  run(sql.replace('WHERE', 'WHERE visited(id) AND'), params);
  return visits;
}

const database = { ...core, dialect: 'sqlite', run, rowsRead };
const { create, pagesOf, expectSeeks } = tablesIn(database);

testPaging({ ...database, numRuns: 100 });
testRealQueries(database);
testSeeking(database);

test.each([
  ['text', 'lower(x)'],
  ['text', 'x COLLATE NOCASE'],
  ['text COLLATE NOCASE', 'x'],
])('a deep page of a field of %s, with an index on %s, reads about a page', async (type, sql) => {
  await create('names', `x ${type}`, 6000, (id) => `'${'nN'[id % 2]}${(id * 7919) % 3000}'`);
  run(`CREATE INDEX names_x ON names (${sql})`);
  const columns = [{ id: 'x', field: { sql } }];
  await expectSeeks({ from: 'names', sort: 'x', columns }, `${sql}, id`, [1001, 5000]);
});

test('text pages in a UTF-16 database', async () => {
  const wide = new Database(':memory:');
  onTestFinished(() => wide.close());
  wide.pragma("encoding = 'UTF-16le'");
  const tables = tablesIn({ ...database, run: (sql, params) => run(sql, params, wide) });
  await tables.create('names', 'x text', 24, (id) => `'${['a', 'é', '🌲', '\uFFFD'][id % 4]}'`);
  await tables.expectWholeWalks('names', { size: 1 });
});

test.each([
  ['text', 9, ["'10'", "'9.0'", "'9'"]],
  ['text', true, ["'0'", "'1.0'", "'1'"]],
  ['text', new Date('2031-01-02'), ["'2029'", "'2030'", "'2031-01-02T00:00:00.000Z'"]],
  ['integer', 9007199254740993n, ['1', '9007199254740992', '9007199254740993']],
  ['', '9', ['1', '2', '9']],
])('in a field of type "%s", toSql and toSqlPage both put %s first', async (type, value, cells) => {
  await create('listed', `x ${type}`, 3, (id) => cells[id]);
  const columns = [{ id: 'x', head: [value] }];
  const { sql, params } = core.toSql(core.parseSort('x'), columns, { dialect: 'sqlite' });
  expect(idsOf(run(`SELECT id FROM listed ${sql}`, params))).toEqual([2, 0, 1]);
  expect(await idsOfWalk(pagesOf({ from: 'listed', sort: 'x', columns, size: 1 }))).toEqual([
    2, 0, 1,
  ]);
});
