import { fail } from '../errors.js';
import type { AnyColumn, SortOrText } from '../types/columns.js';
import { parseCursor, type Position } from './cursor.js';
import type { SqlOptions } from './order-terms.js';
import { canHold, pageOrderOf, reversed, type PageOrder } from './page-order.js';
import { queryOf, type SqlPageQuery } from './page-query.js';
import { sortValuesAsText, readPage, type PageOfRows } from './read-page.js';
import { boundOf, rowsPast } from './seek.js';
import { ALL_ROWS, stretchesFrom, planOf } from './stretches.js';

export interface SqlPageOptions extends SqlOptions {
  /** It must end with a field that is unique in the query's rows, and never NULL. */
  tieBreak: NonNullable<SqlOptions['tieBreak']>;
  /** How many rows a page has. */
  size: number;
  /** A page's `next` or `previous`. Anything else gives the first page: see `isCursorInvalid`. */
  cursor?: string | null | undefined;
}

type RunQuery<Row> = (query: SqlPageQuery) => readonly Row[] | PromiseLike<readonly Row[]>;

/** One page of a table. Call `load`, or run the page's own query and give its rows to `read`. */
export interface SqlPage extends SqlPageQuery {
  /**
   * Whether a cursor was given and refused, so that this is the first page. Answer such a request
   * with status 400, or "Load more" shows the first rows again.
   */
  isCursorInvalid: boolean;
  /**
   * Fetches the page's rows, and the cursors of its neighbours. It calls `run` with one query at a
   * time until the page is full, and each of them can start at an index. An error from `run`
   * passes through.
   * @example
   * const { rows, next, previous } = await page.load(async (query) => {
   *   const text = `SELECT id, title, ${query.select} FROM tasks WHERE ${query.where} ${query.sql}`;
   *   return (await db.query(text, query.params)).rows;
   * });
   */
  load<Row extends object>(this: void, run: RunQuery<Row>): Promise<PageOfRows<Row>>;
  /** The page's rows in order, without what `select` added, and its neighbours' cursors. */
  read<Row extends object>(this: void, rows: readonly Row[]): PageOfRows<Row>;
}

function positionOf(cursor: unknown, order: PageOrder): Position | undefined {
  const { terms, description, pageDialect } = order;
  const given = parseCursor(cursor, description);
  const fits =
    given?.values.length === terms.length &&
    terms.every((term, at) => canHold(term, given.values[at], pageDialect));
  return fits ? given : undefined;
}

/** Stretches share no row, so queries that do have left out their condition. */
function checkApart(earlier: readonly object[], later: readonly object[], order: PageOrder): void {
  const seen = new Set(earlier.map((row) => sortValuesAsText(row, order)));
  if (later.some((row) => seen.has(sortValuesAsText(row, order))))
    fail(
      'two queries of one page gave the same row. In load, use the select, where, params and sql of the query that it passes.',
    );
}

/**
 * Pages a sorted database table by cursor, for "Load more" or for Next and Previous. The sort and
 * the cursor are safe to take from a request.
 * @example
 * const page = toSqlPage(sort, columns, { tieBreak: 'tasks.id', size: 50, cursor });
 * const { rows, next } = await page.load(async (query) => {
 *   const text = `SELECT id, title, ${query.select} FROM tasks WHERE ${query.where} ${query.sql}`;
 *   return (await db.query(text, query.params)).rows;
 * });
 */
export function toSqlPage(
  sort: SortOrText | null | undefined,
  columns: readonly AnyColumn[],
  options: SqlPageOptions,
): SqlPage {
  const order = pageOrderOf(sort, columns, { ...options });
  const { terms, cursorFields, sortFields, dialect, pageDialect } = order;
  const { size, cursor, firstParam } = options;
  if (!Number.isSafeInteger(size) || size < 1) {
    const given = typeof size === 'string' ? `the text ${JSON.stringify(size)}` : String(size);
    fail(`toSqlPage needs a size that is a whole number, 1 or more, not ${given}.`);
  }
  // One row more than a page shows whether there is another.
  const wanted = size + 1;

  const from = positionOf(cursor, order);
  const walked = from?.way.startsWith('<') ? terms.map(reversed) : terms;

  function read<Row extends object>(found: readonly Row[]): PageOfRows<Row> {
    if (!Array.isArray(found)) fail('read needs the list of rows, such as result.rows.');
    return readPage<Row>(found, size, from, order);
  }

  async function load<Row extends object>(run: RunQuery<Row>): Promise<PageOfRows<Row>> {
    if (typeof run !== 'function') fail('load needs a function that runs a query.');
    const fields = { ...cursorFields, ...sortFields };
    let found: readonly Row[] = [];
    for (const stretch of stretchesFrom(from, walked, pageDialect)) {
      const plan = planOf(stretch, walked, pageDialect);
      const limit = wanted - found.length;
      const rows = await run(queryOf(dialect, { ...plan, fields, limit, firstParam }));
      if (!Array.isArray(rows))
        fail('the function given to load must return the list of rows, such as result.rows.');
      checkApart(found, rows, order);
      found = found.concat(rows);
      if (found.length >= wanted) break;
    }
    return readPage(found, size, from, order);
  }

  const condition = from
    ? rowsPast(
        walked.map((term, at) => boundOf(term, from.values[at], pageDialect)),
        from.way.endsWith('='),
        pageDialect,
      )
    : ALL_ROWS.condition;
  const query = queryOf(dialect, {
    fields: cursorFields,
    condition,
    sortedBy: walked,
    limit: wanted,
    firstParam,
  });
  const isCursorInvalid = !from && (cursor ?? '') !== '';
  return { ...query, isCursorInvalid, load, read };
}
