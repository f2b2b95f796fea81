import { drizzle } from 'drizzle-orm/node-postgres';
import knex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import postgres from 'postgres';
import { parseSort, toSql, toSqlPage } from 'use-sorted-rows/core';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { forgeCursor } from '../support/forge-cursor.js';
import { idsOf, idsOfWalk } from '../support/walk.js';
import { refuseSort } from './generated/refuse-sort.ts';
import { columns } from './generated/task-columns.ts';
import { startPostgres } from './support/postgres.js';

const { address, stop } = await startPostgres();
const pool = new pg.Pool(address);
const sql = postgres(address);
const knexDb = knex({ client: 'pg', connection: address });
afterAll(async () => {
  await Promise.all([pool.end(), sql.end(), knexDb.destroy()]);
  await stop();
});

await pool.query(`CREATE TABLE tasks (id integer PRIMARY KEY, title text NOT NULL, status text, owner integer, due timestamptz);
  INSERT INTO tasks SELECT n, 'It''s $1? ' || n % 7, (ARRAY['done', 'todo', NULL, 'late'])[n % 4 + 1], n % 3,
    timestamptz '2031-01-01' + NULLIF(n % 5, 0) * interval '1 microsecond' FROM generate_series(1, 120) n`);

const allColumns = [...columns, 'due', { id: 'length', field: { sql: 'length(status)' } }];

describe.each([
  ['pg', pool, { firstParam: 2 }],
  ['postgres', sql],
  ['kysely', new Kysely({ dialect: new PostgresDialect({ pool }) })],
  ['drizzle', drizzle(pool)],
  ['knex', knexDb],
])('the recipe for %s', (name, db, options) => {
  test.each(['', 'title', '-status,title', 'due', '-length,-due'])(
    'gives every row once, sorted by "%s"',
    async (text) => {
      const { loadTasks } = await import(`./generated/with-${name}.ts`);
      const sort = parseSort(text);
      const tieBreak = 'tasks.id';
      const pageAt = (cursor) =>
        loadTasks(db, toSqlPage(sort, allColumns, { tieBreak, size: 7, cursor, ...options }), 1);
      const order = toSql(sort, allColumns, { tieBreak });
      const { rows } = await pool.query(
        `SELECT id, title, status FROM tasks WHERE owner = 1 ${order.sql}`,
        order.params,
      );
      expect((await pageAt()).rows).toEqual(rows.slice(0, 7));
      expect(await idsOfWalk(pageAt)).toEqual(idsOf(rows));
    },
  );
});

test("a cursor's parameters in a nested unsafe of postgres.js make the page throw", async () => {
  async function pageAt(cursor) {
    const page = toSqlPage([], [], { tieBreak: 'id', size: 7, cursor });
    const where = sql.unsafe(page.where, page.params);
    return page.read(
      await sql`SELECT id, ${sql.unsafe(page.select)} FROM tasks WHERE owner = ${1} AND ${where} ${sql.unsafe(page.sql)}`,
    );
  }
  await expect(idsOfWalk(pageAt)).rejects.toThrow(/did not move past.*whereTemplate/);
});

describe('the handler, on pg', async () => {
  vi.doMock('./generated/db.ts', () => ({ db: pool }));
  const { GET } = await import('./generated/route.ts');
  const get = (cursor = '') => GET(new Request(`http://localhost/?sort=title&cursor=${cursor}`));
  const order =
    '[[["tasks","title"],"asc","last",[[[]],1,1]],[["tasks","id"],"asc",null,[[[]],1,1]]]';

  test('gives every row once', async () => {
    const { rows } = await pool.query('SELECT id FROM tasks ORDER BY title, id');
    expect(await idsOfWalk(async (cursor) => (await get(cursor)).json())).toEqual(idsOf(rows));
  });

  test.each([
    [200, 'ta', 't7'],
    [400, 'ta', 'tseven'],
    [400, 'ta', 't99999999999'],
    [400, 't\0', 't7'],
    [400, 'z2031-01-01', 't7'],
    [400, 'ta', 'btrue'],
  ])('answers %i to a cursor that was edited to %j and %j', async (status, ...values) => {
    expect((await get(forgeCursor(order, JSON.stringify(['>', ...values])))).status).toBe(status);
  });

  test('answers 400 to a damaged cursor', async () => {
    const { next } = await (await get('')).json();
    expect((await get(next.slice(0, -1))).status).toBe(400);
  });

  test('does not blame the cursor for another error', async () => {
    const { next } = await (await get('')).json();
    vi.spyOn(pool, 'query').mockRejectedValueOnce(new Error('No connection'));
    await expect(get(next)).rejects.toThrow('No connection');
  });
});

test.each([null, '', 'title', '-status,title'])('the sort %j is not refused', (text) =>
  expect(refuseSort(text)).toBeUndefined(),
);

test.each(['owner', 'title,-owner'])('the sort %j is refused with 400', async (text) => {
  const response = refuseSort(text);
  expect([response.status, await response.json()]).toEqual([
    400,
    { error: 'Cannot sort by "owner".' },
  ]);
});
