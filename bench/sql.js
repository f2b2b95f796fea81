import { PGlite } from '@electric-sql/pglite';
import { parseSort, toSql, toSqlPage } from '../dist/esm/core/index.js';
import { median } from './measure.js';
import { machine, report, round, table, times } from './report.js';

const ROWS = 1e6;
const DEPTH = 900_000;
const SIZE = 50;
const RUNS = 5;

const columns = [
  { id: 'score', nullable: false },
  { id: 'stage', nullable: false },
  'due',
  { id: 'listed', field: 'stage', nullable: false, order: ['todo', 'doing', 'done'] },
];

/** A name, a sort, a tie-break, and whether it gets an index on its own terms. */
const WORKS = [
  ['a number', 'score', 'id', true],
  ['three values', 'stage', 'id', true],
  ['a number, mixed directions', '-score', 'id', true],
  ['three values, mixed directions', '-stage', 'id', true],
  ['a key that may be `NULL`', 'due', 'id', true],
  ['listed values, no index', 'listed', 'id', false],
  ['listed values', 'listed', 'id', true],
];

const db = new PGlite();
await db.exec(`CREATE TABLE tasks (id integer PRIMARY KEY, score integer NOT NULL, stage text NOT NULL, due integer);
  SELECT setseed(0.5);
  INSERT INTO tasks SELECT n, random() * 1e6, (ARRAY['todo', 'doing', 'done'])[n % 3 + 1],
    CASE WHEN n % 20 > 0 THEN random() * 1e6 END FROM generate_series(1, ${ROWS}) n`);

async function time(sql, params) {
  const runs = [];
  let rows;
  while (runs.length < RUNS) {
    const start = performance.now();
    ({ rows } = await db.query(sql, params));
    runs.push(performance.now() - start);
  }
  return [
    median(runs),
    rows
      .slice(0, SIZE)
      .map(({ id }) => id)
      .join(),
  ];
}

const lines = [];
for (const [name, text, field, isIndexed] of WORKS) {
  const tieBreak = { field, nullable: false };
  const pageAt = (cursor, size = SIZE) =>
    toSqlPage(parseSort(text), columns, { tieBreak, size, cursor });
  const queryOf = (page) => `SELECT *, ${page.select} FROM tasks WHERE ${page.where} ${page.sql}`;
  const terms = /ORDER BY (.*) LIMIT/.exec(pageAt().sql)[1].replace(/CASE.*END/, '($&)');
  await db.exec(
    `DROP INDEX IF EXISTS sorted; ${isIndexed ? `CREATE INDEX sorted ON tasks (${terms});` : ''} ANALYZE tasks`,
  );

  const before = pageAt(undefined, 1);
  const { next } = before.read((await db.query(`${queryOf(before)} OFFSET ${DEPTH - 1}`)).rows);
  const whole = toSql(parseSort(text), columns, { tieBreak });
  const [first] = await time(queryOf(pageAt()));
  const [deep, ours] = await time(queryOf(pageAt(next)), pageAt(next).params);
  const [offset, right] = await time(
    `SELECT * FROM tasks ${whole.sql} LIMIT ${SIZE} OFFSET ${DEPTH}`,
    whole.params,
  );
  if (ours !== right) throw new Error(`Wrong page in "${name}".`);
  lines.push([name, round(first), round(deep), round(offset), `**${times(offset / deep)}**`]);
}
await db.close();
await report(
  'sql',
  `${table(['Sorted by', 'First page', 'By cursor', 'By `OFFSET`', 'Lead'], lines)}\n\nPGlite on ${machine}.`,
);
