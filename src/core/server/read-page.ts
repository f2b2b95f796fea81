import { fail } from '../errors.js';
import { canReadEnv, warnOnce } from '../warn.js';
import { formatCursor, type Position } from './cursor.js';
import { canHold, type PageOrder } from './page-order.js';

export interface PageOfRows<Row> {
  rows: Row[];
  /** The cursor of the next page, or `undefined` on the last. */
  next: string | undefined;
  /** The cursor of the page before, or `undefined` on the first. */
  previous: string | undefined;
}

type Values = Position['values'];

function selectedIn(row: object, alias: string): unknown {
  const given = (row as Record<string, unknown> | undefined)?.[alias];
  return typeof given === 'number' ? `f${given}` : given;
}

/** Equal for two rows that nothing in the order tells apart. */
export const sortValuesAsText = (row: object, { terms }: PageOrder): string =>
  JSON.stringify(terms.map(({ cursorAlias }) => String(selectedIn(row, cursorAlias))));

/** For each row, the values that a cursor at that row holds. */
function valuesOfRows(rows: object[], { terms, pageDialect }: PageOrder): Values[] {
  const byTerm = terms.map((term) => {
    const selected = rows.map((row) => {
      const value = selectedIn(row, term.cursorAlias);
      if (value === null || typeof value === 'string') return value;
      return fail(
        'a page needs rows that are objects with the fields of select. Add ${page.select} to the select list, or ${query.select} under load.',
      );
    });
    const values = pageDialect.toCursorValues?.(selected) ?? selected;
    if (values.includes(null) && !canHold(term, null, pageDialect))
      fail(
        `${term.expression} is NULL in a row, which no cursor can hold. If it may be NULL, as after a LEFT JOIN, set nullable: true.`,
      );
    return values;
  });
  return rows.map((_, at) => byTerm.map((values) => values[at]));
}

/** A cursor that only came near its row would lose the rows in between. */
function checkExact(values: Values, { terms, pageDialect }: PageOrder): void {
  const unsure = terms.find((term, at) => !canHold(term, values[at], pageDialect))?.expression;
  if (unsure)
    fail(
      `${unsure} has a value that no cursor can mark exactly, such as a JSON array. Sort by a cast of it to a number, a date or text, as in field: { sql: ${JSON.stringify(`CAST(${unsure} AS CHAR)`)} }.`,
    );
}

/** Each value's first letter names its type. It is skipped, as MySQL's can differ from page to page. */
const areSame = (a: Values, b: Values) =>
  a.every((value, at) => value?.slice(1) === b[at]?.slice(1));

/** Without this, a walk could get the same page for ever. */
function checkProgress(from: Position | undefined, values: Values[]): void {
  if (from && !from.way.endsWith('=') && values.some((own) => areSame(own, from.values)))
    fail(
      'a page did not move past its cursor. Check that the query uses where with its params, or whereTemplate. If it does, the database changes a sort value on its way back: set field to a plain number, date or text.',
    );
}

/** A cursor cannot point between two equal rows, so the second would be lost. */
function checkTies(found: readonly object[], size: number, order: PageOrder): void {
  const texts = found.slice(0, size + 1).map((row) => sortValuesAsText(row, order));
  const { expression } = order.terms[order.terms.length - 1];
  const advice = `is the same in two rows, as after a one-to-many join, so a page that ends between them loses one. End tieBreak with a field that is unique in the query's rows.`;
  if (texts[size] === texts[size - 1] && found.length > size) fail(`${expression} ${advice}`);
  if (canReadEnv() && process.env.NODE_ENV !== 'production') {
    const hasTies = new Set(texts).size < texts.length;
    warnOnce({ name: 'tieBreak', value: expression }, 'unique', () => hasTies && advice);
  }
}

function withoutFields<Row extends object>(row: Row, { terms }: PageOrder): Row {
  const copy = { ...row } as Record<string, unknown>;
  for (const { cursorAlias, sortAlias } of terms) {
    delete copy[cursorAlias];
    if (sortAlias) delete copy[sortAlias];
  }
  return copy as Row;
}

/** `found` is in the walk's order, with one row more than a page if there is another page. */
export function readPage<Row extends object>(
  found: readonly Row[],
  size: number,
  from: Position | undefined,
  order: PageOrder,
): PageOfRows<Row> {
  const onPage = found.slice(0, size);
  const values = valuesOfRows(onPage, order);
  checkProgress(from, values);
  checkTies(found, size, order);

  const goesBack = from?.way.startsWith('<');
  const [onwards, backwards] = goesBack ? (['<', '>'] as const) : (['>', '<'] as const);
  function cursorAt(way: Position['way'], values: Values): string {
    checkExact(values, order);
    return formatCursor({ way, values }, order.description);
  }
  function cursorBehind({ way, values: entered }: Position): string {
    if (onPage.length) return cursorAt(backwards, values[0]);
    // A page whose rows are all gone turns round where it was entered.
    return cursorAt(way.endsWith('=') ? backwards : `${backwards}=`, entered);
  }
  const ahead = found.length > size ? cursorAt(onwards, values[size - 1]) : undefined;
  const behind = from && cursorBehind(from);

  const rows = onPage.map((row) => withoutFields(row, order));
  return goesBack
    ? { rows: rows.reverse(), next: behind, previous: ahead }
    : { rows, next: ahead, previous: behind };
}
