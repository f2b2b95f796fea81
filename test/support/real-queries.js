import { beforeAll, describe, expect, test } from 'vitest';
import { idsOf, idsOfWalk, tablesIn } from './walk.js';

/** Queries with aliases, joins and expressions give every row once, or an error. */
export function testRealQueries(database) {
  const { dialect, run, parseSort, toSql } = database;
  const { create, pagesOf, idsFrom, expectWholeWalks } = tablesIn(database);

  describe('a query of more than a table', () => {
    beforeAll(async () => {
      await create('goods', 'name varchar(9), price decimal(6,2), shelf integer', 40, (id) => [
        `'${['ash', 'Elm', 'Oak', 'birch'][id % 4]}${id % 7}'`,
        ((id * 37) % 50) / 10,
        id % 2,
      ]);
      // Three each for the first 30 goods.
      await create('notes', 'good integer, stars integer', 90, (id) => [id % 30, id % 4]);
    }, 60_000);

    test.each([
      ['price', 'id, round(price) AS price'],
      ['name', 'id, lower(name) AS name'],
      ['shelf', `CAST(id AS ${dialect === 'mysql' ? 'char' : 'text'}) AS id`],
      ['price', 'DISTINCT id, round(price) AS price'],
    ])('load sorts by the field %s of the table, under SELECT %s', async (sort, select) => {
      const ids = await idsOfWalk(pagesOf({ from: 'goods', select, sort }));
      expect(ids.map(Number)).toEqual(await idsFrom(`goods ORDER BY ${sort}, id`));
    });

    test('read does too, if the field names its table', async () => {
      const pageAt = pagesOf({
        method: 'read',
        select: 'id, round(price) AS price',
        from: 'goods',
        sort: 'price',
        columns: [{ id: 'price', field: 'goods.price' }],
      });
      expect(await idsOfWalk(pageAt)).toEqual(await idsFrom('goods ORDER BY price, id'));
    });

    test.each(['load', 'read'])('%s by a select alias is an error that names it', (method) => {
      const select = 'id, price * 2 AS twice';
      const pageAt = pagesOf({ from: 'goods', select, sort: 'twice', method });
      return expect(pageAt()).rejects.toThrow(/twice/);
    });

    test.each(['load', 'read'])('%s refuses a tie-break that a join repeats', async (method) => {
      const joined = {
        method,
        select: 'notes.id',
        from: 'goods JOIN notes ON notes.good = goods.id',
        sort: 'price',
      };
      await expect(idsOfWalk(pagesOf({ ...joined, tieBreak: 'goods.id' }))).rejects.toThrow(
        /same in two rows.*tieBreak/,
      );
      const ids = await idsOfWalk(pagesOf({ ...joined, tieBreak: ['goods.id', 'notes.id'] }));
      expect(ids.toSorted((a, b) => a - b)).toEqual(await idsFrom('notes ORDER BY id'));
    });

    test('a tie-break beyond a LEFT JOIN needs nullable: true', async () => {
      const from = 'goods LEFT JOIN notes ON notes.good = goods.id';
      const select = 'goods.id * 100 + coalesce(notes.id, 99) AS id';
      const walkWith = (last) =>
        idsOfWalk(pagesOf({ from, select, sort: 'price', tieBreak: ['goods.id', last] }));
      await expect(walkWith('notes.id')).rejects.toThrow(/is NULL.*nullable: true/);
      expect(await walkWith({ field: 'notes.id', nullable: true })).toEqual(
        idsOf(await run(`SELECT ${select} FROM ${from} ORDER BY price, goods.id, notes.id`)),
      );
    });

    test.each(['stars', '-stars', 'shelf,stars', '-shelf,-stars', 'shelf,-stars'])(
      'load by %s refuses nullable: false beyond a LEFT JOIN',
      async (sort) => {
        const joined = {
          select: 'goods.id',
          from: 'goods LEFT JOIN notes ON notes.id = goods.id AND notes.id < 34',
          sort,
          tieBreak: 'goods.id',
        };
        const columns = ['shelf', 'stars'].map((id) => ({ id, nullable: false }));
        await expect(idsOfWalk(pagesOf({ ...joined, columns }))).rejects.toThrow(
          /stars.* is NULL.*nullable: true/,
        );
        const ids = await idsOfWalk(pagesOf(joined));
        expect(ids.toSorted((a, b) => a - b)).toEqual(await idsFrom('goods ORDER BY id'));
      },
    );

    test.each(['load', 'read'])('%s throws if the query ignores the cursor', (method) => {
      const pageAt = pagesOf({ from: 'goods', clause: 'WHERE 1 = 1 OR', sort: 'price', method });
      return expect(idsOfWalk(pageAt)).rejects.toThrow(/did not move past|gave the same row/);
    });

    const NOTE_COUNT = '(SELECT count(*) FROM notes WHERE good = goods.id AND stars > 0)';

    test.each(['lower(name)', NOTE_COUNT, 'shelf = 1 OR price > 4', 'price / 3'])(
      'pages by the expression %s',
      (x) => expectWholeWalks('goods', { x }),
    );

    test.each(['--', ...(dialect === 'mysql' ? ['#'] : [])])(
      'pages by an expression that ends in a %s comment',
      async (mark) => {
        const columns = [{ id: 'name', field: { sql: `lower(name) ${mark} in any case` } }];
        const pageAt = pagesOf({
          select: 'id',
          from: 'goods',
          sort: 'name',
          columns,
          tieBreak: 'id',
        });
        expect(await idsOfWalk(pageAt)).toEqual(await idsFrom('goods ORDER BY lower(name), id'));
      },
    );

    test.runIf(dialect === 'sqlite').each(['text', 'text COLLATE NOCASE', ''])(
      'text that is not UTF-8 pages in a field of type "%s"',
      async (type) => {
        const bytes = ['436166E9', '436166E973', '436166C3A9', '436166EFBFBD', 'EFBBBF61', 'FF'];
        const cells = [...bytes.map((hex) => `CAST(x'${hex}' AS text)`), 7];
        await create('cafes', `x ${type}`, 21, (id) => cells[id % 7]);
        await expectWholeWalks('cafes', { size: 1 });
      },
    );

    test.each([
      ['shelf', 'shelf, price DESC, stock'],
      ['-shelf', 'shelf DESC, price, stock DESC'],
    ])('pages by %s and its thenBy, with the sort as text', async (sort, orderBy) => {
      const from = '(SELECT id, shelf, round(price) AS price, id % 3 AS stock FROM goods) AS s';
      const columns = [
        { id: 'shelf', thenBy: ['-cost', 's.stock'] },
        { id: 'cost', field: 's.price' },
      ];
      const expected = await idsFrom(`${from} ORDER BY ${orderBy}, id`);
      for (const method of ['load', 'read'])
        expect(await idsOfWalk(pagesOf({ from, sort, columns, method }))).toEqual(expected);
      const { sql } = toSql(sort, columns, { dialect, tieBreak: 'id' });
      expect(await idsFrom(`${from} ${sql}`)).toEqual(expected);
    });

    test('pages by an aggregate, with where in HAVING', async () => {
      const grouped = 'goods LEFT JOIN notes ON good = goods.id AND stars > 0 GROUP BY goods.id';
      const pageAt = pagesOf({
        select: 'goods.id',
        from: grouped,
        clause: 'HAVING',
        sort: '-count',
        columns: [{ id: 'count', field: { sql: 'count(notes.id)' } }],
        tieBreak: 'goods.id',
      });
      expect(await idsOfWalk(pageAt)).toEqual(
        await idsFrom(`goods ORDER BY ${NOTE_COUNT} DESC, id`),
      );
    });

    test('toSql orders by an expression, with listed values and as a tie-break', async () => {
      const columns = [{ id: 'count', field: { sql: NOTE_COUNT }, order: { 2: 0 } }];
      const tieBreak = [{ field: { sql: 'lower(name)' }, direction: 'desc' }, 'id'];
      const { sql, params } = toSql(parseSort('count'), columns, { dialect, tieBreak });
      expect(idsOf(await run(`SELECT id FROM goods ${sql}`, params))).toEqual(
        await idsFrom(`goods ORDER BY ${NOTE_COUNT} <> 2, ${NOTE_COUNT}, lower(name) DESC, id`),
      );
    });
  });
}
