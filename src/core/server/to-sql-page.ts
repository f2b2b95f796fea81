import { fail } from '../errors.js';
import { slotsOf, tokenOf } from '../ordering/slots.js';
import type { ActiveKey } from '../state/columns.js';
import type { AnyColumn, SortState } from '../types/columns.js';
import { formatCursor, parseCursor, type Position } from './cursor.js';
import type { Bind } from './dialects.js';
import {
  dialectOf,
  keysOf,
  orderBy,
  paramList,
  termsOf,
  type SqlOptions,
  type Term,
} from './order-terms.js';
import { literalsIn, PAGE_DIALECTS, type PageDialect } from './page-dialects.js';
import { rowsPast, type Bound } from './seek.js';
import { nullsOf, partsOf } from './server-keys.js';

export interface SqlPageOptions extends SqlOptions {
  /** It must end with a unique field, which is taken never to be NULL. */
  tieBreak: NonNullable<SqlOptions['tieBreak']>;
  /** How many rows a page has. */
  size: number;
  /** A page's `next` or `previous`. Anything else gives the first page. */
  cursor?: string | null | undefined;
}

export interface PageOfRows<Row> {
  rows: Row[];
  next: string | undefined;
  previous: string | undefined;
}

export interface SqlPage {
  /** To add to the query's select list. It has no parameters. */
  select: string;
  /** One condition, safe beside `AND`. */
  where: string;
  /** `ORDER BY … LIMIT …` */
  sql: string;
  params: unknown[];
  /** The page's rows in order, without what `select` added, and its neighbours' cursors. */
  read<Row extends object>(this: void, rows: readonly Row[]): PageOfRows<Row>;
}

/** In one word and lower case, so that no driver renames it. */
const aliasOf = (at: number) => `sortcursor${at}`;

function pageKeys(sort: SortState, columns: readonly AnyColumn[], { tieBreak }: SqlPageOptions) {
  if (![tieBreak].flat()[0])
    fail("toSqlPage needs a tieBreak that ends with a unique field, such as tieBreak: 'id'.");
  const keys = keysOf(sort, columns, tieBreak);
  // Allowing for NULL there would keep every index from being used.
  keys[keys.length - 1].column.nullable ??= false;
  return keys;
}

/** What a cursor is tied to. It goes by the keys and not their SQL, which a release may reword. */
const describeOrder = (keys: ActiveKey[]) =>
  JSON.stringify(
    keys.map(({ id, direction, column }) => {
      const { groups, tailStart, orderStart } = slotsOf(column);
      const listed = [groups.map((values) => values.map(tokenOf)), tailStart, orderStart];
      return [partsOf(column.field ?? [id]), direction, nullsOf(column, direction), listed];
    }),
  );

const reversed = (term: Term): Term => ({
  ...term,
  direction: term.direction === 'desc' ? 'asc' : 'desc',
  nulls: term.nulls && (term.nulls === 'first' ? 'last' : 'first'),
});

function isValueOf(term: Term, value: string | null, { carriers }: PageDialect): boolean {
  if (value === null) return !!(term.nulls || term.followsPlace);
  return !!carriers[value[0]]?.[0].test(value.slice(1));
}

function boundOf(term: Term, value: string | null, dialect: PageDialect, bind: Bind): Bound {
  const toParam = value === null ? undefined : dialect.carriers[value[0]]?.[1];
  return {
    expression: term.write(literalsIn(dialect)),
    operator: term.direction === 'desc' ? '<' : '>',
    value: toParam && (() => toParam(String(value).slice(1), bind)),
    nullsAreAhead: term.followsPlace ? value === null : term.nulls === 'last',
  };
}

function valuesIn(row: object, terms: Term[], dialect: PageDialect): Position['values'] {
  return terms.map((term, at) => {
    const given = (row as Record<string, unknown> | undefined)?.[aliasOf(at)];
    const value = typeof given === 'number' ? `f${given}` : given;
    if (value !== null && typeof value !== 'string')
      fail(
        'read needs rows that are objects with the fields of select. Add ${page.select} to the select list.',
      );
    if (!isValueOf(term, value, dialect))
      fail(
        `${term.write(literalsIn(dialect))} is ${value ?? 'NULL'} in a row, which no cursor can hold. If it may be NULL, set nullable: true.`,
      );
    return value;
  });
}

/** The pieces of a query for one page of a sorted table. The sort and the cursor may come from anyone. */
export function toSqlPage(
  sort: SortState,
  columns: readonly AnyColumn[],
  options: SqlPageOptions,
): SqlPage {
  const keys = pageKeys(sort, columns, { ...options });
  const { size, cursor, firstParam } = options;
  if (!Number.isSafeInteger(size) || size < 1)
    fail(`toSqlPage needs a size that is a whole number, 1 or more, not ${String(size)}.`);
  const dialect = dialectOf(options, 'toSqlPage');
  const pageDialect = PAGE_DIALECTS[options.dialect ?? 'postgres'];
  const literal = literalsIn(pageDialect);
  const terms = keys.flatMap((key) => termsOf(key, dialect));
  const order = describeOrder(keys);

  const given = parseCursor(cursor, order);
  const fits = ({ values }: Position) =>
    values.length === terms.length &&
    terms.every((term, at) => isValueOf(term, values[at], pageDialect));
  const from = given && fits(given) ? given : undefined;
  const goesBack = from?.way[0] === '<';
  const includesOwnRow = from?.way[1] === '=';
  const walked = goesBack ? terms.map(reversed) : terms;

  const [params, bind] = paramList(dialect, firstParam);
  const bounds =
    from && walked.map((term, at) => boundOf(term, from.values[at], pageDialect, bind));

  function read<Row extends object>(found: readonly Row[]): PageOfRows<Row> {
    if (!Array.isArray(found)) fail('read needs the list of rows, such as result.rows.');
    const rows = (found as Row[]).slice(0, size);
    const [onwards, backwards] = goesBack ? (['<', '>'] as const) : (['>', '<'] as const);
    const values = rows.map((row) => valuesIn(row, terms, pageDialect));
    // One row more than a page was asked for, to learn whether there is another.
    const ahead =
      found.length > size
        ? formatCursor({ way: onwards, values: values[size - 1] }, order)
        : undefined;
    // A page whose rows are all gone turns round where it was entered.
    const behind =
      from &&
      formatCursor(
        {
          way: rows.length || includesOwnRow ? backwards : `${backwards}=`,
          values: values[0] ?? from.values,
        },
        order,
      );
    const own = rows.map((row) => {
      const copy = { ...row } as Record<string, unknown>;
      for (const at of terms.keys()) delete copy[aliasOf(at)];
      return copy as Row;
    });
    return goesBack
      ? { rows: own.reverse(), next: behind, previous: ahead }
      : { rows: own, next: ahead, previous: behind };
  }

  return {
    select: terms
      .map(({ write }, at) => `${pageDialect.select(write(literal))} AS ${aliasOf(at)}`)
      .join(', '),
    where: bounds ? rowsPast(bounds, includesOwnRow, pageDialect.seeksRows) : '1 = 1',
    sql: `${orderBy(walked, dialect, literal)} LIMIT ${size + 1}`,
    params,
    read,
  };
}
