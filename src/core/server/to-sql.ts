import { assertOneOf, fail } from '../errors.js';
import { DIRECTIONS } from '../ordering/criterion.js';
import { isBlank } from '../ordering/plain-value.js';
import { BLANK_SLOT, placesOf, slotsOf } from '../ordering/slots.js';
import type { ActiveKey } from '../state/columns.js';
import type { AnyColumn, SortState } from '../types/columns.js';
import type { Direction } from '../types/ordering.js';
import { canReadEnv, warnOnce } from '../warn.js';
import { DIALECTS, type Dialect } from './dialects.js';
import { nullsOf, partsOf, serverKeys } from './server-keys.js';

/** A database field that settles ties: `'id'`, `'-created_at'`, or the same spelt out. */
export type SqlTieBreak =
  | string
  | {
      field: string | readonly string[];
      /** @default 'asc' */
      direction?: Direction | undefined;
      /** @default true */
      nullable?: boolean | undefined;
    };

export interface SqlOptions {
  /** @default 'postgres' */
  dialect?: 'postgres' | 'sqlite' | 'mysql' | undefined;
  tieBreak?: SqlTieBreak | readonly SqlTieBreak[] | undefined;
  /**
   * The number of the first `$n`, where the query already has parameters. The other dialects use `?`.
   * @default 1
   */
  firstParam?: number | undefined;
}

export interface Sql {
  /** `'ORDER BY …'`, or `''` when there is nothing to order by. */
  sql: string;
  params: unknown[];
}

function termsOf(
  { id, direction, column }: ActiveKey,
  dialect: Dialect,
  bind: (value: unknown) => number,
): string {
  const { quote } = dialect;
  const field = (column.field === undefined ? [id] : partsOf(column.field))
    .map((part) => quote + part.replaceAll(quote, quote + quote) + quote)
    .join('.');
  const descending = direction === 'desc';
  const orderBy = (write: () => string) =>
    dialect.order(write, descending ? 'DESC' : 'ASC', nullsOf(column, direction));
  const slots = slotsOf(column);
  if (slots.count === 1) return orderBy(() => field);

  const matches = (value: unknown) => dialect.matches(field, value, bind);
  const places = placesOf({ slots, blanks: column.blanks, descending });
  const groups = slots.groups.map((values) => values.filter((value) => !isBlank(value)));
  const cases = groups.flatMap((values, slot) =>
    values.map((value) => ` WHEN ${matches(value)} THEN ${places[slot]}`),
  );
  const place = `CASE WHEN ${field} IS NULL THEN ${places[BLANK_SLOT]}${cases.join('')} ELSE ${places[slots.count]} END`;

  // Values of equal rank must tie, so the second term may not tell them apart.
  const tied = groups.filter((values) => values.length > 1).flat();
  const unlessTied = () =>
    `CASE WHEN ${tied.map(matches).join(' OR ')} THEN NULL ELSE ${field} END`;
  return `${place}, ${orderBy(tied.length ? unlessTied : () => field)}`;
}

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
  const id = String(field);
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

/** An `ORDER BY` clause for a sort state, which is safe to take from a request. */
export function toSql(
  sort: SortState,
  columns: readonly AnyColumn[],
  { dialect = 'postgres', tieBreak = [], firstParam = 1 }: SqlOptions = {},
): Sql {
  assertOneOf('toSql', 'dialect', dialect, Object.keys(DIALECTS));
  if (!Number.isInteger(firstParam) || firstParam < 1)
    fail('firstParam must be a whole number, 1 or more.');

  const keys = serverKeys(sort, columns);
  if (canReadEnv && process.env.NODE_ENV !== 'production') keys.forEach(warnOfMissingField);
  const params: unknown[] = [];
  const bind = (value: unknown) => firstParam + params.push(value) - 1;
  const terms = [...keys, ...[tieBreak].flat().map(tieBreakKey)].map((key) =>
    termsOf(key, DIALECTS[dialect], bind),
  );
  return { sql: terms.length ? `ORDER BY ${terms.join(', ')}` : '', params };
}
