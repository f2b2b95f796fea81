import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blanks, direction } from './arbitraries.js';

const FIELDS = {
  word: {
    type: 'varchar(9)',
    values: ['ash', 'elm', "o'k", '2.5', '2.50', 'yew'],
    absent: ['ELM', 'fir', 0, 2.5],
  },
  whole: { type: 'integer', values: [-2, 0, 1, 3, 70_000], absent: ['fir', 2.5, 1e12, '1.5'] },
  price: { type: 'numeric(6,2)', values: [-0.5, 0, 2.5, 3, 10.25], absent: ['fir', 2.555] },
};
const NAMES = Object.keys(FIELDS);

function columnOf(id) {
  // `2.5` and `2.50` are one number to the hook, unless it is told that they are text.
  const { values, absent } = FIELDS[id];
  const list = fc.shuffledSubarray([...values, ...absent], { maxLength: 3 });
  const ranks = fc.dictionary(fc.constantFrom(...values.map(String)), fc.nat(2));
  return fc
    .record({ blanks, head: list, tail: list, order: fc.oneof(list, ranks) }, { requiredKeys: [] })
    .map((ordering) => ({ id, type: id === 'word' ? 'binary' : 'auto', ...ordering }));
}

/** What every dialect must do. `run` gives rows as arrays. */
export function testDialect({ dialect, run, toSql, idsFromHook }) {
  const literal = (value) =>
    typeof value === 'string' ? `'${value.replaceAll("'", "''")}'` : String(value);
  async function fill(rows) {
    await run('DROP TABLE IF EXISTS typed');
    await run(
      `CREATE TABLE typed (id integer, ${NAMES.map((name) => `${name} ${FIELDS[name].type}`)})`,
    );
    const tuples = rows.map(
      (row) => `(${['id', ...NAMES].map((name) => literal(row[name] ?? null))})`,
    );
    await run(`INSERT INTO typed VALUES ${tuples}`);
  }

  test("gives the hook's order on text, integers and decimals, whatever is listed", async () => {
    const cell = (name) => fc.option(fc.constantFrom(...FIELDS[name].values));
    const row = fc.record(Object.fromEntries(NAMES.map((name) => [name, cell(name)])));
    const rows = fc.sample(row, 60).map((cells, id) => ({ ...cells, id }));
    await fill(rows);
    const state = fc.uniqueArray(fc.record({ id: fc.constantFrom(...NAMES), direction }), {
      minLength: 1,
      selector: ({ id }) => id,
    });
    const property = fc.asyncProperty(
      fc.tuple(...NAMES.map(columnOf)),
      state,
      async (columns, sort) => {
        const tieBreak = { field: 'typed.id', direction: 'desc', nullable: false };
        const { sql, params } = toSql(sort, columns, { dialect, tieBreak });
        const ids = await run(`SELECT id FROM typed ${sql}`, params);
        expect(ids.join()).toBe(idsFromHook(rows, columns, { sort, tieBreak: '-id' }));
      },
    );
    await fc.assert(property, { numRuns: 200 });
  });

  test('orders an alias under DISTINCT, from outside a subquery', async () => {
    await fill(['ash', 'elm', 'ash', 'yew'].map((word, id) => ({ id, word })));
    const { sql, params } = toSql(
      [{ id: 'tree', direction: 'asc' }],
      [{ id: 'tree', order: ['yew'] }],
      { dialect },
    );
    const rows = await run(
      `SELECT * FROM (SELECT DISTINCT word AS tree FROM typed) AS s ${sql}`,
      params,
    );
    expect(rows.flat()).toEqual(['yew', 'ash', 'elm']);
  });

  test('holds true first, in a field whose name has every quote', async () => {
    const id = 'a"`b';
    const { sql, params } = toSql([{ id, direction: 'asc' }], [{ id, head: [true] }], { dialect });
    const name = dialect === 'mysql' ? '`a"``b`' : '"a""`b"';
    const rows = await run(
      `SELECT n FROM (SELECT 1 AS n, false AS ${name} UNION SELECT 2, true) AS s ${sql}`,
      params,
    );
    expect(rows.flat().map(Number)).toEqual([2, 1]);
  });
}
