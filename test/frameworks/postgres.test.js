import postgres from 'postgres';
import * as core from 'use-sorted-rows/core';
import { afterAll, afterEach, describe, expect, test } from 'vitest';
import { testPaging } from '../support/paging.js';
import { testRealQueries } from '../support/real-queries.js';
import { rowsReadInPostgres, testSeeking } from '../support/seeking.js';
import { idsOfWalk, tablesIn } from '../support/walk.js';
import { startPostgres } from './support/postgres.js';

const { address, client, stop } = await startPostgres();
const sql = postgres({ ...address, max: 1, onnotice() {} });
afterAll(async () => {
  await sql.end();
  await stop();
});

const DRIVERS = {
  pg: async (text, params) => (await client.query(text, params)).rows,
  'postgres.js': async (text, params) => [...(await sql.unsafe(text, params))],
};

describe.each(Object.entries(DRIVERS))('on PostgreSQL, through %s', (_, run) => {
  const rowsRead = (text, params) => rowsReadInPostgres(run, text, params);
  const database = { ...core, dialect: 'postgres', run, rowsRead };
  const { create, pagesOf, idsFrom, expectWholeWalks, expectSeeks } = tablesIn(database);
  afterEach(() => run('RESET ALL'));

  testPaging({ ...database, numRuns: 60 });
  testRealQueries(database);
  testSeeking(database);

  test.each(['float8', 'real', 'measure'])(
    'tied values of %s page under extra_float_digits = 0',
    async (type) => {
      await run('DROP DOMAIN IF EXISTS measure CASCADE');
      await run('CREATE DOMAIN measure AS float8');
      await run('SET extra_float_digits = 0');
      const odd = ["'NaN'", "'Infinity'", "'-Infinity'", "'-0'", '0', '1e-44', '3.4028234e38'];
      await create('floats', `x ${type}`, 60, (id) =>
        id < 21 ? odd[id % 7] : `${(id % 3) + 1} / 7::float8`,
      );
      await expectWholeWalks('floats', { size: 2 });
    },
  );

  const TIMES = {
    date: (step) => `date '2031-01-02' + ${step * 9}`,
    timestamp: (step) => `timestamp '2031-01-02 03:04:05.000006' + interval '${step * 9} days'`,
    timestamptz: (step) => `timestamptz '2031-01-02 03:04:05.000006Z' + interval '${step} hours'`,
    interval: (step) => `interval '${(step % 3) - 1} months -1 days -${step}.000001 seconds'`,
  };
  const STYLES = [
    ['SQL, DMY', 'Asia/Kolkata', 'sql_standard'],
    ['SQL, MDY', 'America/St_Johns', 'postgres'],
    ['German', 'UTC', 'iso_8601'],
  ];

  describe.each([
    ['one unusual style', 1],
    ['styles that differ between pages', STYLES.length],
  ])('under %s', (_, styleCount) => {
    test.each(Object.keys(TIMES))('a %s pages', async (type) => {
      const odd = type === 'interval' ? [] : ["'infinity'", "'-infinity'", "'0044-03-15 BC'"];
      await create('times', `x ${type}`, 40, (id) => odd[id] ?? TIMES[type](id % 13));
      const pageAt = pagesOf({ from: 'times', sort: 'x', size: 1 });
      let turn = 0;
      const ids = await idsOfWalk(async (cursor) => {
        await run(
          "SELECT set_config('DateStyle', $1, false), set_config('TimeZone', $2, false), set_config('IntervalStyle', $3, false)",
          STYLES[turn++ % styleCount],
        );
        return pageAt(cursor);
      });
      expect(ids).toEqual(await idsFrom('times ORDER BY x, id'));
    });
  });

  test.each(["data ->> 'name'", "data -> 'size'", "data ? 'size'"])(
    'pages by the JSON expression %s',
    async (x) => {
      const dataOf = (id) => `'{"name": "n${id % 4}", "size": ${(id % 6) * 2.5}}'`;
      await create('documents', 'data jsonb', 30, dataOf);
      await expectWholeWalks('documents', { x });
    },
  );

  test('long intervals page', async () => {
    const lengths = ['36 minutes', '-36 minutes', '59:59.999999', '1 hour', '900000 hours'];
    await create('times', 'x interval', 25, (id) => `'${lengths[id % 5]}'`);
    await expectWholeWalks('times', { size: 1 });
  });

  test("a deep page by a joined table's field reads about a page", async () => {
    await create('owners', 'name text NOT NULL', 6000, (id) => `'n${(id * 7919) % 6000}'`);
    await create('pets', 'owner integer', 12_000, (id) => id % 6000);
    await run('CREATE INDEX ON owners (name)');
    await run('CREATE INDEX ON pets (owner)');
    await run('ANALYZE owners, pets');
    const joined = {
      select: 'pets.id',
      from: 'pets JOIN owners ON owners.id = pets.owner',
      sort: 'name',
      columns: [{ id: 'name', field: 'owners.name', nullable: false }],
      tieBreak: 'pets.id',
    };
    await expectSeeks(joined, 'name, pets.id', [3001, 9000], 100);
  });

  test('a walk that cannot advance throws', async () => {
    await run('SET extra_float_digits = 0');
    await create('lists', 'x float8[]', 30, () => 'ARRAY[1 / 3::float8]');
    await expect(idsOfWalk(pagesOf({ from: 'lists', sort: 'x' }))).rejects.toThrow(
      /did not move past its cursor.*set field/,
    );
  });
});
