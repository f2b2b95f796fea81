import { PGlite } from '@electric-sql/pglite';
import { PrismaMariaDb } from '@prisma/adapter-mariadb';
import { drizzle } from 'drizzle-orm/pglite';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { useSortedRows } from 'use-sorted-rows';
import { parseSort, sortRows, toSql, toSqlPage } from 'use-sorted-rows/core';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { testDialect } from '../support/dialect.js';
import { forgeCursor } from '../support/forge-cursor.js';
import { idsOfWalk } from '../support/walk.js';
import * as forDrizzle from './generated/drizzle.ts';
import * as forPrisma from './generated/prisma.ts';
import { PrismaClient } from './generated/prisma/client.ts';
import { columns } from './generated/task-columns.ts';
import { loadTasks } from './generated/with-prisma.ts';
import { serverName, startMariaDb } from './support/mariadb.js';

const { address, connection, stop } = await startMariaDb();
afterAll(stop);

function idsFromHook(rows, columns, options) {
  const Ids = () =>
    useSortedRows(rows, columns, options)
      .rows.map((row) => row.id)
      .join();
  return renderToString(createElement(Ids));
}

// `execute` prepares the statement on the server, and `query` writes the values into it.
describe.each(['execute', 'query'])(`toSql on ${serverName}, through %s`, (method) => {
  const run = async (sql, values) =>
    (await connection[method]({ sql, rowsAsArray: true }, values))[0];
  testDialect({ dialect: 'mysql', run, toSql, idsFromHook });
});

const people = [
  { id: 1, name: 'Cleo', age: 30, team: { id: 1, name: 'Red' } },
  { id: 2, name: 'Abe', age: null, team: { id: 1, name: 'Red' } },
  { id: 3, name: 'Bo', age: 41, team: { id: 2, name: 'Blue' } },
  { id: 4, name: 'Di', age: 30, team: { id: 2, name: 'Blue' } },
];
const SORTS = ['', 'age', '-age,-name', 'name', 'id; --,-name'];
const idsOf = (rows) => rows.map(({ id }) => id);
const expectedIds = (text) =>
  idsOf(sortRows(people, parseSort(text), { columns: ['name', 'age', 'team.name'] }));

test('the Drizzle recipe gives the order of sortRows', async () => {
  const postgres = new PGlite();
  await postgres.exec('CREATE TABLE people (id integer, name text, age integer)');
  const db = drizzle(postgres);
  const table = forDrizzle.people;
  await db.insert(table).values(people);
  for (const text of SORTS) {
    const rows = await db
      .select()
      .from(table)
      .orderBy(...forDrizzle.drizzleOrderBy(text), table.id);
    expect(idsOf(rows)).toEqual(expectedIds(text));

    async function pageAt(cursor) {
      const page = toSqlPage(parseSort(text), ['name', 'age'], { tieBreak: 'id', size: 2, cursor });
      return page.read((await db.execute(forDrizzle.queryOf(page))).rows);
    }
    const first = await pageAt();
    expect(idsOf([...first.rows, ...(await pageAt(first.next)).rows])).toEqual(expectedIds(text));
  }
  await postgres.close();
});

test('the Prisma recipe gives the order of sortRows', async () => {
  await connection.query('CREATE TABLE Team (id integer PRIMARY KEY, name text)');
  await connection.query(
    'CREATE TABLE Person (id integer PRIMARY KEY, name text, age integer, teamId integer)',
  );
  const prisma = new PrismaClient({ adapter: new PrismaMariaDb(address) });
  await prisma.team.createMany({ data: people.map(({ team }) => team), skipDuplicates: true });
  await prisma.person.createMany({
    data: people.map(({ team, ...person }) => ({ ...person, teamId: team.id })),
  });
  for (const text of [...SORTS, 'team.name,-age']) {
    const rows = await prisma.person.findMany({
      orderBy: [...forPrisma.prismaOrderBy(text), { id: 'asc' }],
    });
    expect(idsOf(rows)).toEqual(expectedIds(text));
  }
  await prisma.$disconnect();
});

beforeAll(async () => {
  await connection.query(`CREATE TABLE tasks (id integer PRIMARY KEY, title text, status text, owner integer)
    WITH RECURSIVE numbers (seq) AS (SELECT 1 UNION ALL SELECT seq + 1 FROM numbers WHERE seq < 120)
    SELECT seq AS id, CONCAT('Task ', seq % 7) AS title, ELT(seq % 4, 'done', 'todo', 'late') AS status, seq % 3 AS owner FROM numbers`);
});

test("the recipe for Prisma's raw queries gives every row once", async () => {
  const prisma = new PrismaClient({ adapter: new PrismaMariaDb(address) });
  const options = { dialect: 'mysql', tieBreak: 'id' };
  for (const sort of ['', 'title', '-status,title'].map((text) => parseSort(text))) {
    const { sql, params } = toSql(sort, columns, options);
    const [rows] = await connection.query(`SELECT id FROM tasks WHERE owner = 1 ${sql}`, params);
    const ids = await idsOfWalk((cursor) =>
      loadTasks(prisma, toSqlPage(sort, columns, { ...options, size: 7, cursor }), 1),
    );
    expect(ids).toEqual(idsOf(rows));
  }
  await prisma.$disconnect();
});

describe(`the handler, on ${serverName}`, async () => {
  vi.stubEnv('DATABASE_URL', `mysql://root@localhost/test?socketPath=${address.socketPath}`);
  const { GET, db } = await import('./generated/mysql-route.ts');
  afterAll(() => db.end());
  const get = (cursor = '', sort = 'title') =>
    GET(new Request(`http://localhost/?sort=${sort}&cursor=${cursor}`));
  const order =
    '[[["tasks","title"],"asc","last",[[[]],1,1]],[["tasks","id"],"asc",null,[[[]],1,1]]]';
  const forge = (values) => forgeCursor(order, JSON.stringify(['>', ...values]));
  async function statementCount() {
    const [[{ Value }]] = await db.query("SHOW GLOBAL STATUS LIKE 'Prepared_stmt_count'");
    return Number(Value);
  }

  test('gives every row once', async () => {
    const [rows] = await connection.query('SELECT id FROM tasks ORDER BY title, id');
    expect(await idsOfWalk(async (cursor) => (await get(cursor)).json())).toEqual(idsOf(rows));
  });

  test('answers 400 to a damaged cursor', async () => {
    const { next } = await (await get()).json();
    expect((await get(next.slice(0, -1))).status).toBe(400);
  });

  test('answers every edited cursor, and keeps few statements', async () => {
    const values = ['ta', 't🌲', 'xFF', 'j7B', 'jFF', 'n1-2', 'n999:99:99', 'd1.5', 'f1e99', 'p9'];
    const statementsBefore = await statementCount();
    const statuses = new Set();
    for (const title of values)
      for (const id of values) statuses.add((await get(forge([title, id]))).status);
    expect([...statuses].filter((status) => status !== 400)).toEqual([200]);
    expect((await statementCount()) - statementsBefore).toBeLessThanOrEqual(20);
  });
});
