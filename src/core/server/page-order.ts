import { fail } from '../errors.js';
import { isDate } from '../ordering/plain-value.js';
import { slotsOf, tokenOf } from '../ordering/slots.js';
import type { ActiveKey } from '../state/columns.js';
import type { AnyColumn, SortOrText } from '../types/columns.js';
import type { Bind, Dialect } from './dialects.js';
import { dialectOf, keysOf, termsOf, type SqlOptions, type Term } from './order-terms.js';
import { PAGE_DIALECTS } from './page-dialects/index.js';
import type { PageDialect } from './page-dialects/page-dialect.js';
import { isExpression, nullsOf, partsOf } from './server-keys.js';

/** A term of a page's order. Its listed values are written out, so it has no parameters. */
export interface PageTerm extends Omit<Term, 'write'> {
  expression: string;
  /** The alias under which a row brings its value for a cursor. */
  cursorAlias: string;
  /**
   * The alias that `load` orders by, unless the field names its table. In `ORDER BY`, a bare `price` would
   * mean the query's `round(price) AS price`, while in `WHERE` it means the table's.
   */
  sortAlias: string | undefined;
  /** The table that its field names, if it names one. */
  table: string | undefined;
}

/** All that the pages of one sort share. */
export interface PageOrder {
  terms: PageTerm[];
  /** What every query selects for the cursors, by alias. */
  cursorFields: Record<string, string>;
  /** What the queries of `load` also select, to order by. */
  sortFields: Record<string, string>;
  /** What a cursor is tied to. */
  description: string;
  dialect: Dialect;
  pageDialect: PageDialect;
}

/** It goes by the keys and not their SQL, which a release may reword. */
const describeOrder = (keys: ActiveKey[]) =>
  JSON.stringify(
    keys.map(({ id, direction, column }) => {
      const { field = [id] } = column;
      const { groups, tailStart, orderStart } = slotsOf(column);
      const listed = [groups.map((values) => values.map(tokenOf)), tailStart, orderStart];
      const name = isExpression(field) ? field.sql : partsOf(field);
      return [name, direction, nullsOf(column, direction), listed];
    }),
  );

const tableOf = ({ column: { field } }: ActiveKey) =>
  field === undefined || isExpression(field) ? undefined : partsOf(field).at(-2);

/** No index holds the fields of two tables. */
export const spansTables = (terms: Pick<PageTerm, 'table'>[]): boolean =>
  new Set(terms.flatMap(({ table }) => table ?? [])).size > 1;

/** Writes listed values where `toSql` would bind them. */
const literalsIn =
  ({ literal }: PageDialect): Bind =>
  (value) =>
    typeof value === 'object' && !isDate(value)
      ? fail('toSqlPage takes only strings, numbers, booleans and Dates in order, head and tail.')
      : literal(value as string);

export function pageOrderOf(
  sort: SortOrText | null | undefined,
  columns: readonly AnyColumn[],
  options: SqlOptions,
): PageOrder {
  if (![options.tieBreak].flat()[0])
    fail("toSqlPage needs a tieBreak that ends with a unique field, such as tieBreak: 'id'.");
  const keys = keysOf(sort, columns, options.tieBreak);
  // Allowing for NULL there would keep every index from being used.
  keys[keys.length - 1].column.nullable ??= false;

  const dialect = dialectOf(options, 'toSqlPage');
  const pageDialect = PAGE_DIALECTS[options.dialect ?? 'postgres'];
  const strictDialect = { ...dialect, quote: pageDialect.strictQuote ?? dialect.quote };
  const literal = literalsIn(pageDialect);
  const terms: PageTerm[] = [];
  const cursorFields: Record<string, string> = {};
  const sortFields: Record<string, string> = {};
  for (const key of keys) {
    const table = tableOf(key);
    const strictTerms = termsOf(key, strictDialect);
    for (const [at, { write, ...term }] of termsOf(key, dialect).entries()) {
      // Each alias is one word in lower case, so that no driver renames it.
      const cursorAlias = `sortcursor${terms.length}`;
      const sortAlias = table === undefined ? `sortkey${terms.length}` : undefined;
      const selected = strictTerms[at].write(literal);
      cursorFields[cursorAlias] = pageDialect.select(selected);
      if (sortAlias) sortFields[sortAlias] = selected;
      terms.push({ ...term, expression: write(literal), cursorAlias, sortAlias, table });
    }
  }
  return {
    terms,
    cursorFields,
    sortFields,
    description: describeOrder(keys),
    dialect,
    pageDialect,
  };
}

/** The same term, as a walk towards the first page meets it. */
export const reversed = (term: PageTerm): PageTerm => ({
  ...term,
  direction: term.direction === 'desc' ? 'asc' : 'desc',
  nulls: term.nulls && (term.nulls === 'first' ? 'last' : 'first'),
});

/** Whether a cursor can hold this value for this term. */
export function canHold(term: PageTerm, value: string | null, { carriers }: PageDialect): boolean {
  if (value === null) return !!(term.nulls || term.followsPlace);
  return !!carriers[value[0]]?.accepts(value.slice(1));
}
