import { assertOneOf, fail } from '../errors.js';
import { DIRECTIONS } from '../ordering/criterion.js';
import { isBlank } from '../ordering/plain-value.js';
import { BLANK_SLOT, placesOf, slotsOf } from '../ordering/slots.js';
import type { ActiveKey } from '../state/columns.js';
import type { AnyColumn, SortOrText, SqlField } from '../types/columns.js';
import type { Direction } from '../types/ordering.js';
import { canReadEnv, warnOnce } from '../warn.js';
import { DIALECTS, type Bind, type Dialect } from './dialects.js';
import {
  checkField,
  isExpression,
  nullsOf,
  partsOf,
  serverKeys,
  type Nulls,
} from './server-keys.js';

/** A database field that settles ties: `'id'`, `'-created_at'`, or the same spelt out. */
export type SqlTieBreak =
  | string
  | {
      field: SqlField;
      /** @default 'asc' */
      direction?: Direction | undefined;
      /** @default true */
      nullable?: boolean | undefined;
    };

export interface SqlOptions {
  /** @default 'postgres' */
  dialect?: 'postgres' | 'sqlite' | 'mysql' | undefined;
  /** The fields that settle ties. They apply even when the table is unsorted. */
  tieBreak?: SqlTieBreak | readonly SqlTieBreak[] | undefined;
  /**
   * The number of the first `$n`, where the query already has parameters. The other dialects use `?`.
   * @default 1
   */
  firstParam?: number | undefined;
}

/** One expression of an `ORDER BY`. */
export interface Term {
  /** Written afresh for each use, because it may have parameters. */
  write(this: void, bind: Bind): string;
  /** The places of listed values have none: they rise in both directions. */
  direction?: Direction;
  nulls?: Nulls;
  /** Whether it gives such places, which are never NULL. */
  isPlace?: boolean;
  /** Whether it follows such places, each of which holds only NULLs or none. */
  followsPlace?: boolean;
}

/** Options that are shared with a table may have it. */
function warnOfSortFirst(options: SqlOptions, caller: string): void {
  warnOnce(
    { name: caller },
    'sortFirst',
    () =>
      'sortFirst' in options &&
      'does not read sortFirst, so the rows are not in groups. Put that column at the start of the sort.',
  );
}

export function dialectOf(options: SqlOptions, caller: string): Dialect {
  const { dialect = 'postgres', firstParam = 1 } = options;
  if (canReadEnv() && process.env.NODE_ENV !== 'production') warnOfSortFirst(options, caller);
  assertOneOf(caller, 'dialect', dialect, Object.keys(DIALECTS));
  if (!Number.isInteger(firstParam) || firstParam < 1)
    fail('firstParam must be a whole number, 1 or more.');
  return DIALECTS[dialect];
}

/** A query's parameters, and the function that adds one. */
export function paramList({ placeholder }: Dialect, firstParam = 1): [unknown[], Bind] {
  const params: unknown[] = [];
  return [params, (value) => placeholder(firstParam + params.push(value) - 1)];
}

function sqlOf(field: SqlField, quote: string): string {
  if (isExpression(field)) {
    // A comment at the end would swallow the rest of the query's line.
    const mayEndInComment = /--|#(?!>)/.test(field.sql);
    // The brackets keep `a OR b` whole beside an operator.
    return `(${field.sql}${mayEndInComment ? '\n' : ''})`;
  }
  return partsOf(field)
    .map((part) => quote + part.replaceAll(quote, quote + quote) + quote)
    .join('.');
}

export function termsOf({ id, direction, column }: ActiveKey, { quote, matches }: Dialect): Term[] {
  const field = sqlOf(column.field ?? [id], quote);
  const byField = { write: () => field, direction, nulls: nullsOf(column, direction) };
  const slots = slotsOf(column);
  if (slots.count === 1) return [byField];

  const places = placesOf({ slots, blanks: column.blanks, descending: direction === 'desc' });
  const groups = slots.groups.map((values) => values.filter((value) => !isBlank(value)));
  function place(bind: Bind): string {
    const cases = groups.flatMap((values, slot) =>
      values.map((value) => ` WHEN ${matches(field, value, bind)} THEN ${places[slot]}`),
    );
    return `CASE WHEN ${field} IS NULL THEN ${places[BLANK_SLOT]}${cases.join('')} ELSE ${places[slots.count]} END`;
  }

  // Values of equal rank must tie, so the second term may not tell them apart.
  const tied = groups.filter((values) => values.length > 1).flat();
  const unlessTied = (bind: Bind) =>
    `CASE WHEN ${tied.map((value) => matches(field, value, bind)).join(' OR ')} THEN NULL ELSE ${field} END`;
  return [
    { write: place, isPlace: true },
    { ...byField, write: tied.length ? unlessTied : byField.write, followsPlace: true },
  ];
}

/** What follows `ORDER BY`. */
export const orderBy = (terms: Term[], dialect: Dialect, bind: Bind): string =>
  terms
    .map(({ write, direction, nulls }) =>
      direction
        ? dialect.order(() => write(bind), direction === 'desc' ? 'DESC' : 'ASC', nulls)
        : write(bind),
    )
    .join(', ');

function tieBreakKey(given: SqlTieBreak): ActiveKey {
  const {
    field,
    direction = 'asc',
    nullable,
  } = typeof given === 'string'
    ? ({ field: given.replace(/^-/, ''), direction: given[0] === '-' ? 'desc' : 'asc' } as Exclude<
        SqlTieBreak,
        string
      >)
    : { ...given };
  if (field === undefined) fail(`a tieBreak needs a field, such as 'id' or { field: 'id' }.`);
  checkField('tieBreak', field);
  const id = isExpression(field) ? field.sql : String(field);
  assertOneOf(id, 'direction', direction, DIRECTIONS);
  return { id, direction, column: { id, field, nullable } };
}

function warnOfMissingField({ id, column: { value, field } }: ActiveKey): void {
  warnOnce(
    { name: id, value },
    'field',
    () =>
      field === undefined &&
      value !== undefined &&
      value !== id &&
      `reads the path "${String(value)}" but has no field, so toSql orders by "${id}". Set field to the database field.`,
  );
}

/** The keys of a sort state, and then its tie-breaks. */
export function keysOf(
  sort: SortOrText | null | undefined,
  columns: readonly AnyColumn[],
  tieBreak: SqlOptions['tieBreak'] = [],
): ActiveKey[] {
  const keys = serverKeys(sort, columns);
  if (canReadEnv() && process.env.NODE_ENV !== 'production') keys.forEach(warnOfMissingField);
  return [...keys, ...[tieBreak].flat().map(tieBreakKey)];
}
