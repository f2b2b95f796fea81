import type { Bind } from './dialects.js';
import type { Carrier, Operator, PageDialect } from './page-dialects/page-dialect.js';
import { spansTables, type PageTerm } from './page-order.js';

/** Writes SQL with new parameters. They are bound in the order of the text, as `?` has no number. */
export type Condition = (bind: Bind) => string;

export interface CursorValue {
  toParam(bind: Bind): string;
  /** The term on the left of an operator, and this value on its right. */
  compare(operator: Operator, bind: Bind): string;
  /** The very next value in a direction, if an index can be searched only for single values. */
  neighbour(operator: '>' | '<'): CursorValue | undefined;
}

/** A term of the order as the walk meets it, with the cursor's value for it. */
export interface Bound {
  expression: string;
  table: string | undefined;
  operator: '>' | '<';
  /** There is none for NULL. */
  value: CursorValue | undefined;
  /** Whether the rows that have NULL here, if there can be any, are still to come. */
  nullsAreAhead: boolean;
}

function cursorValueOf(expression: string, carrier: Carrier, text: string): CursorValue {
  const toParam = (bind: Bind) => carrier.toParam(text, bind);
  return {
    toParam,
    compare: (operator, bind) =>
      carrier.compare?.(expression, operator, text, bind) ??
      `${expression} ${operator} ${toParam(bind)}`,
    neighbour: (operator) =>
      carrier.neighbourOf &&
      cursorValueOf(expression, carrier, carrier.neighbourOf(text, operator)),
  };
}

export function boundOf(term: PageTerm, held: string | null, dialect: PageDialect): Bound {
  const carrier = held === null ? undefined : dialect.carriers[held[0]];
  return {
    expression: term.expression,
    table: term.table,
    operator: term.direction === 'desc' ? '<' : '>',
    value: held && carrier ? cursorValueOf(term.expression, carrier, held.slice(1)) : undefined,
    nullsAreAhead: term.followsPlace ? held === null : term.nulls === 'last',
  };
}

/** The bounds at the start that one comparison of rows can state. */
export function leadingRun(bounds: Bound[]): Bound[] {
  const end = bounds.findIndex(
    ({ value, nullsAreAhead, operator }) =>
      !value || nullsAreAhead || operator !== bounds[0].operator,
  );
  return end < 0 ? bounds : bounds.slice(0, end);
}

function compareRows(run: Bound[], operator: Operator, bind: Bind, dialect: PageDialect): string {
  const params = run.map(({ value }) => value?.toParam(bind));
  const rows = `(${run.map(({ expression }) => expression).join(', ')}) ${operator} (${params.join(', ')})`;
  const { repeatsFirstBound: when } = dialect;
  const repeats = when === 'always' || (when === 'across tables' && spansTables(run));
  // It comes second, so that SQLite prefers the rows where an index serves both.
  return repeats ? `(${rows} AND ${run[0].value?.compare(`${run[0].operator}=`, bind)})` : rows;
}

/** The rows past a cursor, in the form from which the database can best seek in an index. */
export function rowsPast(
  bounds: Bound[],
  includesOwnRow: boolean,
  dialect: PageDialect,
): Condition {
  const { seeksRows } = dialect;
  return (bind) => {
    if (!bounds.length) return includesOwnRow ? '1 = 1' : '1 = 0';
    const restAfter = (count: number) =>
      rowsPast(bounds.slice(count), includesOwnRow, dialect)(bind);
    const { expression, operator, value, nullsAreAhead } = bounds[0];
    if (!value) {
      return nullsAreAhead
        ? `(${expression} IS NULL AND ${restAfter(1)})`
        : `(${expression} IS NOT NULL OR ${restAfter(1)})`;
    }

    const run = seeksRows && !nullsAreAhead ? leadingRun(bounds) : [bounds[0]];
    const compare = (operator: Operator) =>
      run.length > 1 ? compareRows(run, operator, bind, dialect) : value.compare(operator, bind);
    const orNull = nullsAreAhead ? ` OR ${expression} IS NULL` : '';
    if (run.length === bounds.length)
      return `(${compare(includesOwnRow ? `${operator}=` : operator)}${orNull})`;
    return seeksRows && !nullsAreAhead
      ? `(${compare(`${operator}=`)} AND (${compare(operator)} OR ${restAfter(run.length)}))`
      : `(${compare(operator)}${orNull} OR ${compare('=')} AND ${restAfter(1)})`;
  };
}
