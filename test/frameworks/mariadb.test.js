import mysql from 'mysql2/promise';
import * as core from 'use-sorted-rows/core';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { testPaging } from '../support/paging.js';
import { testRealQueries } from '../support/real-queries.js';
import { testSeeking } from '../support/seeking.js';
import { idsOfWalk, tablesIn } from '../support/walk.js';
import { isMySql, serverName, startMariaDb } from './support/mariadb.js';

const { address, connection, stop } = await startMariaDb();
afterAll(stop);

// `execute` prepares the statement on the server, and `query` writes the values into it.
describe.each(['execute', 'query'])(`toSqlPage on ${serverName}, through %s`, (method) => {
  const runOn = (connection) => async (sql, values) => (await connection[method](sql, values))[0];
  const run = runOn(connection);
  async function rowsRead(sql, values) {
    await connection.query('FLUSH STATUS');
    await run(sql, values);
    const [counters] = await connection.query(
      "SHOW SESSION STATUS WHERE Variable_name RLIKE '^Handler_(read|icp_attempts)'",
    );
    return Math.max(...counters.map(({ Value }) => Number(Value)));
  }
  const database = { ...core, dialect: 'mysql', run, rowsRead };
  const { create, pagesOf, idsFrom, expectWholeWalks, expectSeeks } = tablesIn(database);

  testPaging({ ...database, uuidType: isMySql ? 'char(36)' : 'uuid' });
  testRealQueries(database);
  testSeeking(database);

  // Some of these show the same four decimals, and differ in the fifth.
  const FRACTIONS = ['1, 3', '3333, 10000', '2, 3', '6667, 10000', '1, 32', '-1, 7', '33331, 1e5'];

  test.each([
    ['(SELECT id, a / b AS x FROM shares) AS s', 'x'],
    ['shares', 'a / b'],
    ['(SELECT id, AVG(a / b) AS x FROM shares GROUP BY id) AS s', 'x'],
    [
      '(SELECT s.id, AVG(t.id < s.id % 3) AS x FROM shares s JOIN shares t ON t.id < 3 GROUP BY s.id) AS s',
      'x',
    ],
  ])('a quotient pages, in %s', async (from, x) => {
    await create('shares', 'a integer, b integer', 42, (id) => FRACTIONS[id % 7]);
    await expectWholeWalks(from, { x, size: 4 });
  });

  describe.each(['name', 'size'])("a JSON document's %s", (key) => {
    test.each([
      [`(SELECT id, JSON_EXTRACT(data, '$.${key}') AS x FROM documents) AS s`, 'x'],
      [`(SELECT id, JSON_EXTRACT(data, '$.${key}') AS x FROM documents LIMIT 99) AS s`, 'x'],
      ['documents', `JSON_EXTRACT(data, '$.${key}')`],
      ['documents', `JSON_UNQUOTE(JSON_EXTRACT(data, '$.${key}'))`],
    ])('pages, in %s by %s', async (from, x) => {
      const names = ['ash', 'Elm', 'ash tree', 'é', '🌲', '10'];
      const dataOf = (id) => `'{"name": "${names[id % 6]}", "size": ${(id % 7) * 2.5}}'`;
      await create('documents', 'data json', 30, dataOf);
      await expectWholeWalks(from, { x, size: 4 });
    });
  });

  test.each([
    ["enum('1 week', '1 month', '1 year')", ['1 week', '1 month', '1 year']],
    ["enum('1 week', '1 month')", ['1 week', '1 month']],
    ["enum('9 days', '2 weeks', '1 month')", ['9 days', '2 weeks', '1 month']],
    ['varchar(9)', ['1 week', '1 month', '2 years', '10 years']],
  ])('a field of %s pages', async (type, labels) => {
    await create('plans', `x ${type}, KEY (x)`, 36, (id) => `'${labels[id % labels.length]}'`);
    await expectWholeWalks('plans', { size: 4 });
  });

  const PRICES = [1.1, 3.3, 5, 2.2, 0.1, 0.3, 9.9];
  const SECONDS = [20, 30, 120, -1, -100, 0, 9].map((hours) => hours * 3600);
  const TIMES = ["'20:00'", "'30:00'", "'120:00'", "'-1:00'", "'-100:00:00.5'"];
  const MOMENTS = ["'0001-01-01'", "'2031-01-01 00:00:00.000001'", "'2031-01-01'"];
  const LEVEL = "enum('low', 'mid', 'high', '1 week', '2 days')";
  const SCALARS = ['null', '"a"', '"Z"', '"o p"', '"o"', 'true', '3', '"10"', '20'];
  const DOCUMENTS = SCALARS.map((json) => `'{"k": ${json}}'`);

  test.each([
    ['double(8,2)', 'v * qty', PRICES],
    ['double(8,2)', 'v / qty', PRICES],
    ['float(8,2)', 'v * qty', PRICES],
    ['double', 'v', ['-2.7755575615628914e-17', '-1.2345678901234567e-117', 1, '-0e0', 1e22]],
    ['double', 'v - 0.1 - 0.2', PRICES],
    ['double', 'v / 3', [1e300, -1e300, 1]],
    ['json', "JSON_EXTRACT(v, '$[0]')", ["'[1e300]'", "'[-1e300]'", "'[2]'"]],
    [LEVEL, 'CASE WHEN qty > 0 THEN v END', [1, 2, 3, 4, 5]],
    [LEVEL, "NULLIF(v, 'none')", [1, 2, 3, 4, 5]],
    ['date', 'DAYNAME(v)', [1, 2, 3, 4, 5, 6, 7].map((day) => `'2031-01-0${day}'`)],
    ['integer', 'SEC_TO_TIME(v)', SECONDS],
    [
      'integer',
      "TIMEDIFF(TIMESTAMP '2031-01-01 00:00:00' + INTERVAL v SECOND, TIMESTAMP '2031-01-01 00:00:00')",
      SECONDS,
    ],
    ['time(3)', 'v', TIMES],
    ['time(3)', 'COALESCE(v, v)', TIMES],
    ['datetime(6)', 'COALESCE(v, v)', MOMENTS],
    ['year', 'v', [1999, 2155, 0, 1901]],
    ['bit(64)', 'v', ['18446744073709551615', '18446744073709551614', 48, 0]],
    ["set('z', 'b', 'a')", 'v', ["'z'", "'a'", "'z,a'", "''", "'b'"]],
    ['varchar(9)', 'v', ["'a,b'", "','", "'a,'", "'1e999'", "'20:00:00'", "'120:00:00'"]],
    ['json', "JSON_EXTRACT(v, '$.k')", DOCUMENTS],
    ['text', "JSON_EXTRACT(v, '$.k')", DOCUMENTS],
  ])('a field of %s pages by %s, one row at a time', async (type, x, values) => {
    const cellsOf = (id) => [values[id % values.length], id % 2 ? 1 : 3];
    await create('sales', `v ${type}, qty integer`, 22, cellsOf);
    await expectWholeWalks('sales', { x, size: 1 });
  });

  test.runIf(isMySql)('a JSON array is refused, and the cast in the error pages', async () => {
    await create('lists', 'x json', 22, (id) => `'[${['2', '1, 5', '3'][id % 3]}]'`);
    const error = await idsOfWalk(pagesOf({ from: 'lists', sort: 'x' })).catch((error) => error);
    expect(error.message).toMatch(/`x` has a value that no cursor can mark exactly/);
    await expectWholeWalks('lists', { x: JSON.parse(/sql: (".*")/.exec(error.message)[1]) });
  });

  test('a quotient of over 65 digits pages or is refused', async () => {
    await create('sales', 'v decimal(65, 30)', 3, (id) => (id < 2 ? `${'9'.repeat(35)}.5` : 1));
    const columns = [{ id: 'x', field: { sql: 'v / 3' } }];
    const walk = idsOfWalk(pagesOf({ from: 'sales', sort: '-x', columns, size: 1 }));
    if (isMySql) expect(await walk).toEqual([0, 1, 2]);
    else await expect(walk).rejects.toThrow(/v \/ 3.* has a value that no cursor can mark exactly/);
  });

  test('groups of an expression page from a subquery', async () => {
    await create('visits', 'at datetime', 90, (id) => `'2031-01-${(id % 30) + 1} 09:00'`);
    const from = '(SELECT DATE(at) AS day, MIN(id) AS id FROM visits GROUP BY DATE(at)) AS days';
    const ids = await idsOfWalk(pagesOf({ from, sort: '-day', tieBreak: 'day' }));
    expect(ids).toEqual(await idsFrom(`${from} ORDER BY day DESC`));
  });

  // With `note`, the index alone cannot answer, which changes the plan.
  const withNote = { select: 'id, note', from: 'wide', sort: 'x' };

  test.each([
    ['x', 'id', 'x, id'],
    ['-x', '-id', 'x DESC, id DESC'],
  ])('a deep page of an enum by %s reads about a page', async (sort, tieBreak, orderBy) => {
    const fields = "x enum('z', 'b', 'a', 'k') NOT NULL, note integer, KEY (x, id)";
    await create('wide', fields, 8000, (id) => [(id % 4) + 1, id]);
    await connection.query('ANALYZE TABLE wide');
    await expectSeeks({ ...withNote, sort, tieBreak }, orderBy, [1000, 3995, 4005, 7000]);
  });

  test.each(['integer', "enum('z', 'b', 'a')"])(
    'a page among the NULLs of an %s reads about a page, in both ways',
    async (type) => {
      const cellsOf = (id) => [id % 8 ? (id % 3) + 1 : 'NULL', id];
      await create('wide', `x ${type}, note integer, KEY (x, id)`, 8000, cellsOf);
      await connection.query('ANALYZE TABLE wide');
      await expectSeeks(withNote, 'x IS NULL, x, id', [7100, 7500, 7900]);
    },
  );

  test.each(['utf8mb4_bin', 'utf8mb4_general_ci', 'utf8mb4_unicode_520_ci', 'utf16_unicode_ci'])(
    "emoji in %s page under charset: 'utf8'",
    async (collation) => {
      const names = ['🌲', '🌳', 'a🌲', 'A🌳', 'é🌲', '?', 'a?', 'z', 'B'];
      await create('trees', `x varchar(9) COLLATE ${collation}`, 36, (id) => `'${names[id % 9]}'`);
      const narrow = await mysql.createConnection({ ...address, charset: 'utf8' });
      onTestFinished(() => narrow.end());
      await tablesIn({ ...database, run: runOn(narrow) }).expectWholeWalks('trees', { size: 3 });
    },
  );
});
