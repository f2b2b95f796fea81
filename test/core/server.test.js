import { PGlite } from '@electric-sql/pglite';
import fc from 'fast-check';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import initSqlite from 'sql.js';
import { useSortedRows } from 'use-sorted-rows';
import { bytes, toHasura, toOrderBy, toSql } from 'use-sorted-rows/core';
import { afterAll, describe, expect, test } from 'vitest';
import { blanks, direction } from '../support/arbitraries.js';
import { testDialect } from '../support/dialect.js';
import { asc, desc } from '../support/order.js';
import { runs } from '../support/runs.js';

const postgres = new PGlite();
const sqlite = new (await initSqlite()).Database();
afterAll(() => postgres.close());

const engines = {
  postgres: async (sql, params) => (await postgres.query(sql, params, { rowMode: 'array' })).rows,
  sqlite: async (sql, params) => sqlite.exec(sql, params)[0]?.values ?? [],
};

function idsFromHook(rows, columns, options) {
  const Ids = () =>
    useSortedRows(rows, columns, options)
      .rows.map((row) => row.id)
      .join();
  return renderToString(createElement(Ids));
}

const WORDS = ['ash', 'elm', "o'k", 'oak', 'yew'];
const NUMBERS = [-2, 0, 1, 3, 10];

function columnOf(id, field, values) {
  // The extra word suits no column, and must not break the query.
  const list = fc.shuffledSubarray([...values, 'absent'], { maxLength: 3 });
  const ranks = fc.dictionary(fc.constantFrom(...values.map(String)), fc.nat(2));
  return fc
    .record({ blanks, head: list, tail: list, order: fc.oneof(list, ranks) }, { requiredKeys: [] })
    .map((ordering) => ({ id, field, ...ordering }));
}

describe.each(Object.entries(engines))('toSql on %s', (dialect, run) => {
  test("gives the hook's order", async () => {
    await run('CREATE TABLE t (id integer, "wo""rd; --" text, n integer)');
    const table = fc.array(
      fc.record({
        word: fc.option(fc.constantFrom(...WORDS)),
        n: fc.option(fc.constantFrom(...NUMBERS)),
      }),
      { minLength: 12, maxLength: 30 },
    );
    const columns = fc.tuple(columnOf('word', 'wo"rd; --', WORDS), columnOf('n', 't.n', NUMBERS));
    const state = fc.uniqueArray(fc.record({ id: fc.constantFrom('word', 'n'), direction }), {
      minLength: 1,
      selector: ({ id }) => id,
    });
    const property = fc.asyncProperty(
      table,
      columns,
      state,
      fc.constantFrom('id', '-id'),
      async (cells, columns, sort, tieBreak) => {
        const rows = cells.map((row, id) => ({ ...row, id }));
        await run('DELETE FROM t');
        for (const { id, word, n } of rows)
          await run('INSERT INTO t VALUES ($1, $2, $3)', [id, word, n]);
        const { sql, params } = toSql(sort, columns, { dialect, tieBreak, firstParam: 2 });
        const ids = await run(`SELECT id FROM t WHERE id > $1 ${sql}`, [-1, ...params]);
        expect(ids.join()).toBe(idsFromHook(rows, columns, { sort, tieBreak }));
      },
    );
    await fc.assert(property, { numRuns: runs(150) });
  });

  testDialect({ dialect, run, toSql, idsFromHook });

  test('holds a boolean first', async () => {
    const { sql, params } = toSql([asc('b')], [{ id: 'b', head: [true] }], { dialect });
    const rows = await run(
      `SELECT n FROM (SELECT 1 AS n, false AS b UNION SELECT 2, true) AS s ${sql}`,
      params,
    );
    expect(rows.flat()).toEqual([2, 1]);
  });
});

describe('toSql', () => {
  test('quotes an id whole, and a field by its parts', () => {
    const columns = [
      'a.b',
      { id: 'c', field: 'u.c', blanks: 'largest' },
      { id: 'd', field: ['u', 'No. 1'] },
    ];
    expect(toSql([asc('a.b'), desc('c'), asc('d')], columns)).toEqual({
      sql: 'ORDER BY "a.b" ASC NULLS LAST, "u"."c" DESC NULLS FIRST, "u"."No. 1" ASC NULLS LAST',
      params: [],
    });
  });

  test('lets nothing from the state through but declared columns and the two directions', () => {
    const columns = ['name', { id: 'secret', sortable: false }];
    const hostile = [
      asc('1; DROP TABLE t'),
      { id: 'name', direction: 'asc; --' },
      asc('secret'),
      asc('__proto__'),
      null,
      7,
    ];
    for (const sort of [hostile, '1; DROP TABLE t,secret,name; --', null, { length: 1 }]) {
      expect(toSql(sort, columns)).toEqual({ sql: '', params: [] });
      expect(toHasura(sort, columns)).toEqual([]);
    }
  });

  test('keeps pages stable with tieBreak even when unsorted', () => {
    expect(toSql([], [], { tieBreak: ['-at', 'id'] }).sql).toBe(
      'ORDER BY "at" DESC NULLS LAST, "id" ASC NULLS LAST',
    );
  });

  test.each([
    [{ value: () => 1 }, /"x".*accessor.*field/],
    [{ type: bytes }, /"x".*type.*field/],
    [{ compare: () => 0, field: 'y' }, /"x".*compare/],
  ])('throws for %o, which SQL cannot express', (column, message) => {
    expect(() => toSql([asc('x')], [{ id: 'x', ...column }])).toThrow(message);
  });

  test('refuses bad options', () => {
    expect(() => toSql([], [], { dialect: 'oracle' })).toThrow(/oracle.*postgres, sqlite, mysql/);
    expect(() => toSql([], [], { tieBreak: { field: 'id', direction: '; --' } })).toThrow(
      /direction/,
    );
    expect(() => toSql([], [], { firstParam: '1; --' })).toThrow(/firstParam/);
  });
});

describe('a field that is an expression', () => {
  const columns = [{ id: 'name', field: { sql: 'lower(users.name)' } }];

  test('goes into toSql as it was written', () => {
    expect(toSql([desc('name')], columns).sql).toBe('ORDER BY (lower(users.name)) DESC NULLS LAST');
  });

  test.each([toOrderBy, toHasura])('makes %o throw, and name the column', (toKeys) => {
    expect(() => toKeys([asc('name')], columns)).toThrow(/"name".*expression.*toSql/);
  });

  test.each([{}, { sql: ' ' }, { sql: 1 }])('%j is refused', (field) => {
    expect(() => toSql([asc('x')], [{ id: 'x', field }])).toThrow(/"x" needs a field.*sql:/);
    expect(() => toSql([], [], { tieBreak: { field } })).toThrow(/"tieBreak" needs a field/);
  });
});

describe('toHasura', () => {
  test('spells out where nulls go, and nests paths', () => {
    const columns = [
      'rating',
      { id: 'author.name', blanks: 'first' },
      { id: 'c', value: () => 1, field: 'stats.count' },
    ];
    expect(toHasura([desc('rating'), asc('author.name'), asc('c')], columns)).toEqual([
      { rating: 'desc_nulls_last' },
      { author: { name: 'asc_nulls_first' } },
      { stats: { count: 'asc_nulls_last' } },
    ]);
  });

  test('throws for an explicit order', () => {
    expect(() => toHasura([asc('x')], [{ id: 'x', order: ['a'] }])).toThrow(/"x".*order/);
  });
});

test('nullable: false lets an ordinary index serve both directions', async () => {
  await postgres.exec(`CREATE TABLE big AS SELECT i AS id, i * 7919 % 1000 AS n FROM generate_series(1, 20000) i;
    CREATE INDEX ON big (n, id); ANALYZE big`);
  async function planOf(direction, nullable) {
    const tieBreak = { field: 'id', direction, nullable };
    const { sql } = toSql([{ id: 'n', direction }], [{ id: 'n', nullable }], { tieBreak });
    return (await engines.postgres(`EXPLAIN SELECT * FROM big ${sql} LIMIT 10`)).join();
  }
  expect(await planOf('desc', true)).toMatch(/Sort.*Seq Scan/);
  for (const direction of ['asc', 'desc']) {
    expect(await planOf(direction, false)).toMatch(/^Limit[^,]*,[ >-]*Index/);
  }
});

test('toSql keeps to the id of a column whose path has no field, and warns', () => {
  const columns = [
    { id: 'town', value: 'address.city' },
    { id: 'age', value: 'age' },
  ];
  expect(toSql([asc('town'), asc('age')], columns).sql).toContain('"town" ASC');
  expect(console.warn.mock.calls).toEqual([[expect.stringMatching(/"town".*address.city.*field/)]]);
});

test('toOrderBy gives plain keys, and nullable: false drops their nulls', () => {
  const columns = [
    { id: 'town', value: 'address.city', blanks: 'largest' },
    { id: 'n', field: ['No. 1'], nullable: false },
  ];
  const sort = [desc('town'), null, asc('other'), desc('n')];
  expect(toOrderBy(sort, columns)).toStrictEqual([
    { id: 'town', path: ['address', 'city'], direction: 'desc', nulls: 'first' },
    { id: 'n', path: ['No. 1'], direction: 'desc', nulls: undefined },
  ]);
  expect(toHasura(sort, columns)[1]).toEqual({ 'No. 1': 'desc' });
  expect(() => toOrderBy([asc('x')], [{ id: 'x', head: ['a'] }])).toThrow(/"x".*head/);
});

test.each([0, 2.5, true, 'fir'])('PostgreSQL takes %j for an enum or a uuid', async (value) => {
  await postgres.exec("DROP TYPE IF EXISTS grade; CREATE TYPE grade AS ENUM ('a', '0')");
  const columns = ['grade', 'key'].map((id) => ({ id, head: [value] }));
  const { sql, params } = toSql([asc('grade'), asc('key')], columns);
  const rows = await engines.postgres(
    `SELECT grade FROM (SELECT unnest(enum_range(NULL::grade)) AS grade, gen_random_uuid() AS key) AS s ${sql}`,
    params,
  );
  expect(rows.flat()).toEqual(value === 0 ? ['0', 'a'] : ['a', '0']);
});

test('SQLite matches a listed value by its case, whatever the collation', async () => {
  sqlite.exec(`CREATE TABLE cased (status text COLLATE NOCASE);
    INSERT INTO cased VALUES ('Todo'), ('done'), ('todo')`);
  const { sql, params } = toSql([asc('status')], [{ id: 'status', head: ['todo'] }], {
    dialect: 'sqlite',
  });
  const rows = await engines.sqlite(`SELECT status FROM cased ${sql}`, params);
  expect(rows.flat()).toEqual(['todo', 'done', 'Todo']);
});
