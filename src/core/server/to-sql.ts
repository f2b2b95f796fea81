import { assertOneOf, fail } from '../errors.js';
import { isBlank } from '../ordering/plain-value.js';
import { BLANK_SLOT, comesFirst, placesOf, slotsOf } from '../ordering/slots.js';
import type { ActiveKey } from '../state/columns.js';
import type { AnyColumn, SortState } from '../types/columns.js';
import { partsOf, serverKeys } from './server-keys.js';

export interface SqlOptions {
  /** @default 'postgres' */
  dialect?: 'postgres' | 'sqlite' | undefined;
  /** Database fields that settle ties, such as `'id'` or `'-created_at'`. */
  tieBreak?: string | readonly string[] | undefined;
  /**
   * The number of the first `$n`, where the query already has parameters. SQLite uses `?`.
   * @default 1
   */
  firstParam?: number | undefined;
}

export interface Sql {
  /** `'ORDER BY …'`, or `''` when there is nothing to order by. */
  sql: string;
  params: unknown[];
}

/** A test that the field holds the value. It adds the value to the parameters. */
type Matcher = (field: string, value: unknown) => string;

const quote = (parts: readonly string[]) =>
  parts.map((part) => `"${part.replaceAll('"', '""')}"`).join('.');

const directionOf = (descending: boolean, nullsFirst: boolean) =>
  `${descending ? 'DESC' : 'ASC'} NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`;

function termsOf({ id, direction, column }: ActiveKey, matches: Matcher): string[] {
  const field = quote(column.field === undefined ? [id] : partsOf(column.field));
  const { blanks } = column;
  const descending = direction === 'desc';
  const suffix = directionOf(descending, comesFirst(blanks, descending));
  const slots = slotsOf(column);
  if (slots.count === 1) return [`${field} ${suffix}`];

  const places = placesOf({ slots, blanks, descending });
  const groups = slots.groups.map((values) => values.filter((value) => !isBlank(value)));
  const cases = groups.flatMap((values, slot) =>
    values.map((value) => ` WHEN ${matches(field, value)} THEN ${places[slot]}`),
  );
  const place = `CASE WHEN ${field} IS NULL THEN ${places[BLANK_SLOT]}${cases.join('')} ELSE ${places[slots.count]} END`;

  // Values of equal rank must tie, so the second term may not tell them apart.
  const tied = groups.filter((values) => values.length > 1).flat();
  const isTied = tied.map((value) => matches(field, value)).join(' OR ');
  return [place, `${isTied ? `CASE WHEN ${isTied} THEN NULL ELSE ${field} END` : field} ${suffix}`];
}

function tieBreakTerm(name: string): string {
  const descending = name.startsWith('-');
  return `${quote(partsOf(descending ? name.slice(1) : name))} ${directionOf(descending, false)}`;
}

/** An `ORDER BY` clause for a sort state, which is safe to take from a request. */
export function toSql(
  sort: SortState,
  columns: readonly AnyColumn[],
  { dialect = 'postgres', tieBreak = [], firstParam = 1 }: SqlOptions = {},
): Sql {
  assertOneOf('toSql', 'dialect', dialect, ['postgres', 'sqlite']);
  if (!Number.isInteger(firstParam) || firstParam < 1)
    fail('firstParam must be a whole number, 1 or more.');

  const params: unknown[] = [];
  const matches: Matcher = (field, value) => {
    if (dialect === 'sqlite') {
      params.push(typeof value === 'boolean' ? Number(value) : value);
      return `${field} = ?`;
    }
    const placeholder = `$${firstParam + params.push(value) - 1}`;
    // Without the cast, text that is no valid number or enum label would fail the whole query.
    return `${typeof value === 'string' ? `CAST(${field} AS text)` : field} = ${placeholder}`;
  };
  const terms = [
    ...serverKeys(sort, columns).flatMap((key) => termsOf(key, matches)),
    ...[tieBreak].flat().map(tieBreakTerm),
  ];
  return { sql: terms.length ? `ORDER BY ${terms.join(', ')}` : '', params };
}
