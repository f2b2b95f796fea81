import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { blanks, direction } from './arbitraries.js';

const quoted = (...texts) => texts.map((text) => `'${text.replaceAll("'", "''")}'`);
const UUIDS = [
  '0b1f6c1e-7a52-4c3d-8e11-5a9d2c7e4f10',
  '10c2e4aa-03b1-1d6e-9f20-1b3c5d7e9f01',
  'e08d7c6b-5a49-1382-b716-05f4e3d2c1b0',
];
const MOMENTS = quoted(
  '2031-01-01 00:00:00.000001',
  '2031-01-01 00:00:00.000002',
  '2031-01-01 00:00:00',
  '1999-12-31 23:59:59.999999',
);

/** Each field's type in PostgreSQL, SQLite and MySQL, its values as SQL, and values that may be listed. */
const FIELDS = {
  word: [
    [
      'text COLLATE nocase',
      'text COLLATE NOCASE',
      'varchar(9) CHARSET utf8mb4 COLLATE utf8mb4_general_ci',
    ],
    quoted('ash', 'ASH', 'Ash', '', "o'k", '"?$1', '🌲', '🌳', '10', '9', 'é'),
    ['ash', "o'k", '🌲', '"?$1', 'a\\', 9, 'fir'],
  ],
  whole: [
    'bigint',
    ['9007199254740993', '9007199254740992', '9007199254740994', '-9223372036854775807', '0', '3'],
    [3, '0', 9007199254740993n, 'fir'],
  ],
  price: [
    'decimal(30,20)',
    ['0.10000000000000000001', '0.10000000000000000002', '2.5', '-2.5'],
    [2.5],
  ],
  single: [
    ['real', 'real', 'float'],
    ['0.1', '0.1234567', '0.1234568', '1e-36', '2e-36', '3e38', '-1.5'],
    [-1.5],
  ],
  wide: [
    'double precision',
    [
      '0.1',
      '0.30000000000000004',
      '0.3',
      '1e300',
      '1e-300',
      '1.2345678901234567e-14',
      '123456789012345680',
      '2',
    ],
    [2],
  ],
  moment: [['timestamp', 'text', 'datetime(6)'], MOMENTS, []],
  instant: [['timestamptz', 'text', 'timestamp(6) NULL'], MOMENTS, []],
  flag: ['boolean', ['true', 'false'], [true]],
  token: [['uuid', 'text', 'uuid'], quoted(...UUIDS), [UUIDS[1]]],
  stage: [
    ['stage', 'text', "enum('todo', 'doing', 'done')"],
    quoted('todo', 'doing', 'done'),
    ['done', 'todo'],
  ],
  bytes: [['bytea', 'blob', 'varbinary(4)'], ['', '00ff', '80', 'c3'], []],
  // SQLite lets one field hold every kind of value.
  mixed: [
    ['integer', '', 'integer'],
    ['1', '1.5', '2', "'10'", "'9'"],
    [2, '9'],
  ],
};
const NAMES = Object.keys(FIELDS);

const columnOf = (id) => {
  const list = fc.shuffledSubarray(FIELDS[id][2]);
  const ranks = list.chain((values) =>
    fc
      .tuple(...values.map(() => fc.nat(1)))
      .map((ranks) => Object.fromEntries(values.map((value, at) => [value, ranks[at]]))),
  );
  const listing = fc.record(
    { head: list, tail: list, order: fc.oneof(list, ranks) },
    { requiredKeys: [] },
  );
  return fc
    .tuple(blanks, fc.oneof(fc.constant({}), listing))
    .map(([blanks, lists]) => ({ id, blanks, ...lists }));
};

const orders = fc.record({
  keys: fc.uniqueArray(fc.tuple(fc.constantFrom(...NAMES).chain(columnOf), direction), {
    maxLength: 3,
    selector: ([{ id }]) => id,
  }),
  tieBreak: fc.constantFrom('id', '-paged.id', ['-flag', 'id']),
  size: fc.integer({ min: 1, max: 7 }),
});

const idsOf = (rows) => rows.map(({ id }) => id);

/** What `toSqlPage` must do in every dialect. `run` gives rows as objects, and `rowsRead` what a query's plan reads. */
export function testPaging({ dialect, run, rowsRead, toSql, toSqlPage }) {
  const engine = ['postgres', 'sqlite', 'mysql'].indexOf(dialect);
  const valueOf = (name) =>
    fc.option(fc.constantFrom(...FIELDS[name][1]), { nil: 'NULL', freq: 4 }).map((value) => {
      if (name !== 'bytes' || value === 'NULL') return value;
      return dialect === 'postgres' ? `'\\x${value}'` : `X'${value}'`;
    });
  const row = fc.tuple(...NAMES.map(valueOf));
  const insert = (rows, firstId) =>
    rows.length &&
    run(`INSERT INTO paged VALUES ${rows.map((cells, at) => `(${firstId + at}, ${cells})`)}`);
  async function fill(rows) {
    await run('DELETE FROM paged');
    await insert(rows, 0);
  }

  function queriesFor({ keys = [], tieBreak = 'id', size }, table = 'paged') {
    const sort = keys.map(([{ id }, direction]) => ({ id, direction }));
    const columns = keys.map(([column]) => column);
    function queryAt(cursor) {
      const page = toSqlPage(sort, columns, { dialect, tieBreak, size, cursor, firstParam: 2 });
      const filter = `id <> ${dialect === 'postgres' ? '$1' : '?'}`;
      return [
        `SELECT id, ${page.select} FROM ${table} WHERE ${filter} AND ${page.where} ${page.sql}`,
        [-1, ...page.params],
        page,
      ];
    }
    return {
      queryAt,
      async all() {
        const { sql, params } = toSql(sort, columns, { dialect, tieBreak });
        return idsOf(await run(`SELECT id FROM ${table} ${sql}`, params));
      },
      async pageAt(cursor) {
        const [text, params, page] = queryAt(cursor);
        return page.read(await run(text, params));
      },
    };
  }

  /** The pages from one to the end, in one way. */
  async function walk(pageAt, first, way, between) {
    const pages = [first];
    while (pages.at(-1)[way]) {
      expect(pages.length).toBeLessThan(200);
      await between?.(pages.at(-1));
      pages.push(await pageAt(pages.at(-1)[way]));
    }
    return pages;
  }

  beforeAll(async () => {
    await run('DROP TABLE IF EXISTS paged');
    if (dialect === 'postgres') {
      await run("CREATE TYPE stage AS ENUM ('todo', 'doing', 'done')");
      await run(
        "CREATE COLLATION nocase (provider = icu, locale = '@colStrength=secondary', deterministic = false)",
      );
    }
    const typeOf = (name) => [FIELDS[name][0]].flat().at(engine) ?? FIELDS[name][0];
    await run(
      `CREATE TABLE paged (id integer PRIMARY KEY, ${NAMES.map((name) => `${name} ${typeOf(name)}`)})`,
    );
    for (const name of NAMES) await run(`CREATE INDEX paged_${name} ON paged (${name}, id)`);
  });

  test('pages give the rows of one query, forwards and backwards', async () => {
    const property = fc.asyncProperty(
      fc.array(row, { maxLength: 24, size: 'max' }),
      orders,
      async (rows, order) => {
        await fill(rows);
        const { all, pageAt } = queriesFor(order);
        const forwards = await walk(pageAt, await pageAt(), 'next');
        const backwards = await walk(pageAt, forwards.at(-1), 'previous');
        expect(forwards.flatMap((page) => page.rows)).toEqual((await all()).map((id) => ({ id })));
        expect(forwards).toHaveLength(Math.ceil(rows.length / order.size) || 1);
        expect(backwards.toReversed()).toEqual(forwards);
      },
    );
    await fc.assert(property, { numRuns: 250 });
  });

  test('a row that stands throughout comes once, while others come and go', async () => {
    const rows = fc.array(row, { minLength: 12, maxLength: 12 });
    const way = fc.constantFrom('next', 'previous');
    const property = fc.asyncProperty(rows, rows, orders, way, async (start, added, order, way) => {
      await fill(start);
      const { all, pageAt } = queriesFor(order);
      const before = await all();
      const first =
        way === 'next' ? await pageAt() : (await walk(pageAt, await pageAt(), 'next')).at(-1);
      const removed = [];
      const pages = await walk(pageAt, first, way, async (page) => {
        const own = page.rows.at(way === 'next' ? -1 : 0).id;
        const turn = removed.push(own, (own * 5) % 12);
        await run(`DELETE FROM paged WHERE id IN (${removed})`);
        await insert(added.slice(turn - 2, turn), 100 + turn);
      });
      const seen = (way === 'next' ? pages : pages.toReversed()).flatMap((page) =>
        idsOf(page.rows),
      );
      const stood = (id) => id < 100 && !removed.includes(id);
      expect(seen.filter(stood)).toEqual(before.filter(stood));
      expect(new Set(seen).size).toBe(seen.length);
    });
    await fc.assert(property, { numRuns: 60 });
  });

  test('an empty table has one empty page', async () => {
    await fill([]);
    expect(await queriesFor({ size: 2 }).pageAt()).toEqual({
      rows: [],
      next: undefined,
      previous: undefined,
    });
  });

  test.each([
    ['next', 'previous', 'id > 3'],
    ['previous', 'next', 'id < 2'],
  ])('a %s page whose rows are all deleted leads back', async (way, back, gone) => {
    await fill(fc.sample(row, 6));
    const { pageAt } = queriesFor({ size: 2 });
    const middle = await pageAt((await pageAt()).next);
    await run(`DELETE FROM paged WHERE ${gone}`);
    const empty = await pageAt(middle[way]);
    expect([empty.rows, empty[way]]).toEqual([[], undefined]);
    expect(idsOf((await pageAt(empty[back])).rows)).toEqual([2, 3]);
  });

  describe('with nullable: false and an index', () => {
    beforeAll(async () => {
      await run('DROP TABLE IF EXISTS deep');
      await run(
        'CREATE TABLE deep (id integer PRIMARY KEY, few integer NOT NULL, many varchar(9) NOT NULL)',
      );
      const rows = Array.from(
        { length: 9000 },
        (_, id) => `(${id}, ${id % 3}, 'n${(id * 7919) % 5000}')`,
      );
      await run(`INSERT INTO deep VALUES ${rows}`);
      // SQLite ends every index with the rowid itself.
      for (const [at, fields] of ['few', 'many', 'few, many'].entries())
        await run(
          `CREATE INDEX deep_${at} ON deep (${fields}${dialect === 'sqlite' ? '' : ', id'})`,
        );
      await run(dialect === 'mysql' ? 'ANALYZE TABLE deep' : 'ANALYZE deep');
    });

    test.each([
      ['few', 'asc'],
      ['few', 'desc'],
      ['many', 'asc'],
      ['few many', 'desc'],
    ])('a deep page by %s %s reads about a page of rows', async (ids, direction) => {
      const keys = ids.split(' ').map((id) => [{ id, nullable: false }, direction]);
      const order = { keys, tieBreak: direction === 'asc' ? 'id' : '-id' };
      const { next } = await queriesFor({ ...order, size: 7500 }, 'deep').pageAt();
      const { queryAt, pageAt } = queriesFor({ ...order, size: 10 }, 'deep');
      for (const cursor of [next, (await pageAt(next)).previous]) {
        const count = await rowsRead(...queryAt(cursor).slice(0, 2));
        expect(count).toBeGreaterThan(9);
        expect(count).toBeLessThan(30);
      }
    });
  });
}
