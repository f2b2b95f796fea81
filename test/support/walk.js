import { expect } from 'vitest';

export const idsOf = (rows) => rows.map(({ id }) => id);

/** The ids from a walk to the last page. The walk back from there must give the same. */
export async function idsOfWalk(pageAt) {
  async function pagesFrom(first, way) {
    const pages = [first];
    while (pages.at(-1)[way]) {
      expect(pages.length).toBeLessThan(200);
      pages.push(await pageAt(pages.at(-1)[way]));
    }
    return pages;
  }
  const idsIn = (pages) => pages.flatMap(({ rows }) => idsOf(rows));
  const forwards = await pagesFrom(await pageAt(), 'next');
  const backwards = await pagesFrom(forwards.at(-1), 'previous');
  expect(idsIn(backwards.reverse())).toEqual(idsIn(forwards));
  return idsIn(forwards);
}

/** Makes and walks tables in one database. `run` gives rows as objects. */
export function tablesIn({ dialect, run, rowsRead, parseSort, toSqlPage }) {
  async function create(name, fields, count, cellsOf) {
    await run(`DROP TABLE IF EXISTS ${name}`);
    await run(`CREATE TABLE ${name} (id integer PRIMARY KEY, ${fields})`);
    const rows = Array.from({ length: count }, (_, id) => `(${id}, ${cellsOf(id)})`);
    await run(`INSERT INTO ${name} VALUES ${rows}`);
  }

  function pagesOf({ from, select = 'id', clause = 'WHERE', sort, columns, method, ...options }) {
    const runQuery = (query) =>
      run(
        `SELECT ${select}, ${query.select} FROM ${from} ${clause} ${query.where} ${query.sql}`,
        query.params,
      );
    return async (cursor) => {
      const page = toSqlPage(sort, columns ?? parseSort(sort).map(({ id }) => id), {
        dialect,
        tieBreak: 'id',
        size: 7,
        cursor,
        ...options,
      });
      return method === 'read' ? page.read(await runQuery(page)) : page.load(runQuery);
    };
  }

  const idsFrom = async (query) => idsOf(await run(`SELECT id FROM ${query}`));

  /** `x` is never NULL in `from`. Both methods must give the database's order, in both directions. */
  async function expectWholeWalks(from, { x = 'x', ...options } = {}) {
    const columns = [{ id: 'x', field: x === 'x' ? x : { sql: x } }];
    for (const [sort, direction] of Object.entries({ x: 'ASC', '-x': 'DESC' })) {
      const expected = await idsFrom(`${from} ORDER BY ${x} ${direction}, id`);
      expect(expected.length).toBeGreaterThan(20);
      for (const method of ['load', 'read']) {
        const pageAt = pagesOf({ from, sort, columns, method, ...options });
        expect(await idsOfWalk(pageAt)).toEqual(expected);
      }
    }
  }

  /** The rows that the database reads for the page at a cursor, and that page. */
  async function measure(options, cursor) {
    let count = 0;
    async function countedRun(sql, params) {
      count += await rowsRead(sql, params);
      return run(sql, params);
    }
    const counted = tablesIn({ dialect, run: countedRun, parseSort, toSqlPage });
    const page = await counted.pagesOf(options)(cursor);
    return { ...page, count };
  }

  /** Pages of ten at each depth, and the pages before them, are right and read few other rows. */
  async function expectSeeks(options, orderBy, depths, most = 40) {
    const { from, select = 'id' } = options;
    const all = idsOf(await run(`SELECT ${select} FROM ${from} ORDER BY ${orderBy}`));
    for (const depth of depths) {
      const { next } = await pagesOf({ ...options, size: depth })();
      const page = await measure({ ...options, size: 10 }, next);
      const before = await measure({ ...options, size: 10 }, page.previous);
      expect(idsOf([...before.rows, ...page.rows])).toEqual(all.slice(depth - 10, depth + 10));
      expect(page.count, `rows read after ${depth}`).toBeLessThan(most);
      expect(before.count, `rows read before ${depth}`).toBeLessThan(most);
    }
  }

  return { create, pagesOf, idsFrom, expectWholeWalks, expectSeeks };
}
