import { PGlite } from '@electric-sql/pglite';
import fc from 'fast-check';
import initSqlite from 'sql.js';
import { parseSort, toSql, toSqlPage } from 'use-sorted-rows/core';
import { afterAll, describe, expect, test } from 'vitest';
import { forgeCursor } from '../support/forge-cursor.js';
import { testPaging } from '../support/paging.js';
import { testRealQueries } from '../support/real-queries.js';
import { runs } from '../support/runs.js';
import { rowsReadInPostgres, testSeeking } from '../support/seeking.js';

const postgres = new PGlite();
const sqlite = new (await initSqlite()).Database();
afterAll(() => postgres.close());

describe('on PostgreSQL', () => {
  const run = async (sql, params) => (await postgres.query(sql, params)).rows;
  const rowsRead = (sql, params) => rowsReadInPostgres(run, sql, params);
  testPaging({ dialect: 'postgres', run, rowsRead, toSql, toSqlPage, numRuns: runs(250) });

  test('a listed Date has its place', async () => {
    const columns = [{ id: 'at', head: [new Date('2031-01-02')] }];
    const from =
      "(SELECT n AS id, timestamptz '2031-01-01 00:00Z' + n * interval '24 hours' AS at FROM generate_series(0, 2) n) t";
    const page = toSqlPage(parseSort('at'), columns, { tieBreak: 'id', size: 3 });
    const { rows } = page.read(await run(`SELECT id, ${page.select} FROM ${from} ${page.sql}`));
    expect(rows).toEqual([{ id: 1 }, { id: 0 }, { id: 2 }]);
  });
});

describe('on SQLite', () => {
  function run(sql, params) {
    const [{ columns, values } = { values: [] }] = sqlite.exec(sql, params);
    return values.map((row) => Object.fromEntries(row.map((value, at) => [columns[at], value])));
  }
  // SQLite tests the first condition on every row that it visits.
  function rowsRead(sql, params) {
    let count = 0;
    sqlite.create_function('visited', (id) => ++count + id * 0);
    run(sql.replace('WHERE', 'WHERE visited(id) AND'), params);
    return count;
  }
  const database = { dialect: 'sqlite', run, rowsRead, parseSort, toSql, toSqlPage };
  testPaging({ ...database, numRuns: runs(250) });
  testRealQueries(database);
  testSeeking(database);
});

const columns = ['name', { id: 'stage', order: ['todo'] }];
const pageAt = (cursor, sort = '-name', options = {}) =>
  toSqlPage(parseSort(sort), options.columns ?? columns, {
    tieBreak: 'id',
    size: 1,
    cursor,
    ...options,
  });
const isFirstPage = ({ where, params }) => where === '1 = 1' && !params.length;
const found = [{ sortcursor0: "tZoë'); --", sortcursor1: 't7' }, {}];
const { next } = pageAt().read(found);

test.each([
  [{ tieBreak: undefined }, /tieBreak.*unique field/],
  [{ tieBreak: [] }, /tieBreak.*unique field/],
  ...[0, -1, 1.5, '50', NaN, undefined].map((size) => [{ size }, /size.*whole number, 1 or more/]),
  [{ size: '7' }, /not the text "7"/],
  [{ dialect: 'oracle' }, /dialect "oracle"/],
])('%o throws, and names the fix', (options, message) =>
  expect(() => pageAt(undefined, 'name', options)).toThrow(message),
);

test.each([
  [[{ id: 1 }], /Add \$\{page.select\}/],
  [[[1, 'ta', 't1']], /objects/],
  [{ rows: [] }, /result.rows/],
  [[{ sortcursor0: 'ta', sortcursor1: null }], /"id" is NULL.*nullable: true/],
  [[{ sortcursor0: 't'.repeat(70_000), sortcursor1: 't1' }, {}], /too long.*field/],
])('read refuses rows that it cannot page (%#)', (rows, message) =>
  expect(() => pageAt().read(rows)).toThrow(message),
);

describe('load', () => {
  const rowAt = (id) => ({ id, sortcursor0: 'ta', sortkey0: 'a', sortcursor1: `t${id}` });

  test('stops at the query that fills the page, and asks each for what is missing', async () => {
    const limits = [];
    const replies = [[rowAt(1)], [rowAt(2), rowAt(3)]];
    const { rows } = await pageAt(next, '-name', { size: 2 }).load(({ limit }) => {
      limits.push(limit);
      return replies.shift();
    });
    expect(limits).toEqual([3, 2]);
    expect(rows).toEqual([{ id: 1 }, { id: 2 }]);
  });

  test('passes an error through', async () => {
    const error = new Error('No connection');
    await expect(pageAt().load(() => Promise.reject(error))).rejects.toBe(error);
  });

  test.each([
    [undefined, /load needs a function/],
    [() => ({ rows: [] }), /load must return.*result.rows/],
    [() => [{ id: 1 }], /\$\{query.select\}/],
  ])('names the fix for a wrong function (%#)', (run, message) =>
    expect(pageAt().load(run)).rejects.toThrow(message),
  );

  test('refuses a function that gives the same rows for every query', () =>
    expect(pageAt(next, '-name', { size: 5 }).load(() => [rowAt(1)])).rejects.toThrow(
      /same row.*query that it passes/,
    ));

  test('equal rows inside a page lose nothing, so they only warn', async () => {
    const { rows } = await pageAt(undefined, 'name', { size: 5 }).load(() => [1, 1].map(rowAt));
    expect(rows).toHaveLength(2);
    expect(console.warn.mock.calls).toEqual([[expect.stringMatching(/tieBreak.*same in two/)]]);
  });
});

test("the pieces for query builders say what the text does, whatever a field's SQL holds", async () => {
  const options = { columns: [{ id: 'name', field: { sql: "data ? '$1'" } }], firstParam: 3 };
  const page = pageAt(pageAt(undefined, '-name', options).read(found).next, '-name', options);
  const queries = [page];
  await page.load((query) => {
    queries.push(query);
    return [];
  });
  expect(queries.length).toBeGreaterThan(2);
  for (const { fields, whereTemplate, orderBy, limit, ...text } of queries) {
    const [strings, ...params] = whereTemplate;
    expect(text).toMatchObject({
      select: Object.entries(fields)
        .map(([alias, sql]) => `${sql} AS ${alias}`)
        .join(', '),
      where: String.raw(strings, ...params.map((_, at) => `$${at + 3}`)),
      sql: `ORDER BY ${orderBy} LIMIT ${limit}`,
      params,
    });
    expect([[...strings], limit]).toEqual([strings.raw, 2]);
  }
  // Some drivers refuse a field of a type that they do not know, so the page itself selects only text.
  expect(Object.keys(page.fields)).toEqual(['sortcursor0', 'sortcursor1']);
});

test("a cursor's values are only parameters", () => {
  const { select, where, sql, params } = pageAt(next);
  expect(next).toMatch(/^[\w-]+$/);
  expect(params).toContain("Zoë'); --");
  expect(select + where + sql).not.toContain('Zo');
});

test.each([
  ['another direction', 'name', {}],
  ['another key', '-stage', {}],
  ['another tieBreak', '-name', { tieBreak: '-id' }],
  ['another field', '-name', { columns: [{ id: 'name', field: 'title' }] }],
  ['an expression', '-name', { columns: [{ id: 'name', field: { sql: 'name' } }] }],
  ['another place for blanks', '-name', { columns: [{ id: 'name', blanks: 'first' }] }],
])('a cursor of %s gives the first page', (_, sort, options) =>
  expect(isFirstPage(pageAt(next, sort, options))).toBe(true),
);

test('a missing, damaged or oversized cursor gives the first page', () => {
  const damaged = fc
    .tuple(fc.nat(next.length), fc.nat(3), fc.string({ maxLength: 2 }))
    .map(([at, cut, text]) => next.slice(0, at) + text + next.slice(at + cut));
  const cursor = fc.oneof(fc.anything(), damaged, fc.constant(next.padEnd(1e5, 'A')));
  fc.assert(
    fc.property(cursor, (cursor) => isFirstPage(pageAt(cursor)) === (cursor !== next)),
    { numRuns: runs(3000) },
  );
});

test.each([
  [false, undefined],
  [false, null],
  [false, ''],
  [false, next],
  [true, next.slice(0, -1)],
  [true, next, 'name'],
  [true, [next]],
  [true, 0],
])('isCursorInvalid is %s for the cursor %j', (isInvalid, cursor, sort = '-name') =>
  expect(pageAt(cursor, sort).isCursorInvalid).toBe(isInvalid),
);

const forge = (json) =>
  forgeCursor('[[["name"],"desc","last",[[[]],1,1]],[["id"],"asc",null,[[[]],1,1]]]', json);

test.each(['fInfinity', 'f-Infinity', 'f1e999'])(
  '%s in a MySQL cursor gives the first page',
  (value) => {
    const pageWith = (value) =>
      pageAt(forge(JSON.stringify(['>', value, 'n7'])), '-name', { dialect: 'mysql' });
    expect([value, 'f1e99'].map(pageWith).map(isFirstPage)).toEqual([true, false]);
  },
);

test.each(['postgres', 'sqlite', 'mysql'])('a forged cursor puts no text into %s', (dialect) => {
  expect(forge(JSON.stringify(['>', ...Object.values(found[0])]))).toBe(next);

  const marked = fc
    .tuple(fc.constantFrom(...'tfinxbzdej_'), fc.oneof(fc.string(), fc.constant('1')))
    .map(([letter, text]) => `${letter}${text}§`);
  const item = fc.oneof(marked, fc.jsonValue());
  const json = fc.oneof(
    fc.json(),
    fc.string(),
    fc.tuple(fc.constantFrom('>', '<=', '§', ['>']), item, item).map(JSON.stringify),
  );
  fc.assert(
    fc.property(json, (json) => {
      const { select, where, sql } = pageAt(forge(json), '-name', { dialect });
      expect(select + where + sql).not.toMatch(/§|undefined/);
    }),
    { numRuns: runs(2000) },
  );
});

// These are in people's URLs. Never change a line: a new format adds its own.
test.each([
  ['10vw65tfWyI-IiwidFpvw6sg8J-MsiIsInQ3Il0', '-name', 'postgres', ['Zoë 🌲', '7'], '"id" ASC'],
  [
    '10ifzps9WyI8IiwiejIwMzEtMDEtMDEgMDA6MDA6MDAuMDAwMDAxKzAwIiwidDciXQ',
    'name',
    'postgres',
    ['2031-01-01 00:00:00.000001+00', '7'],
    '"id" DESC',
  ],
  ['11oq37jbWyI-IixudWxsLCJ0NyJd', 'name', 'postgres', ['7'], '"id" ASC'],
  ['111jwraeWyI-IiwidDEiLCJ0ZG9uZSIsInQ3Il0', 'stage', 'postgres', ['1', 'done', '7'], '"id" ASC'],
  [
    '11e91jwxWyI8PSIsImYwLjEiLCJpOTAwNzE5OTI1NDc0MDk5MyJd',
    'name',
    'sqlite',
    [0.1, '9007199254740993'],
    '"id" DESC',
  ],
  ['11c2y82fWyI-IiwieDAwRkYiLCJuNyJd', 'name', 'mysql', ['00FF', '7'], '`id` ASC'],
])('the stored cursor %s opens', (cursor, sort, dialect, params, order) => {
  const page = pageAt(cursor, sort, { dialect });
  expect([...new Set(page.params)]).toEqual(params);
  expect(page.sql).toContain(order);
});
