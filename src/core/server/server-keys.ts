import { fail } from '../errors.js';
import { comesFirst } from '../ordering/slots.js';
import { activeKeys, indexColumns } from '../state/columns.js';
import { orderKeys, type OrderKey } from '../state/order-keys.js';
import { readIfText } from '../state/sort-text.js';
import { validKeys } from '../state/valid-keys.js';
import type {
  AnyColumn,
  ColumnObject,
  SortOrText,
  SqlExpression,
  SqlField,
} from '../types/columns.js';
import type { Direction } from '../types/ordering.js';

export type Nulls = 'first' | 'last' | undefined;

export function checkField(name: string, field: SqlField | undefined): void {
  if (field && isExpression(field) && (typeof field.sql !== 'string' || !field.sql.trim()))
    fail(`"${name}" needs a field such as 'users.name' or { sql: 'lower(users.name)' }.`);
}

function checkKey({ id, column, ownerId }: OrderKey): void {
  const { field, value, type, compare } = column;
  checkField(id, field);
  const lacksField =
    field === undefined && (typeof value === 'function' || typeof type === 'object');
  if (ownerId !== undefined && (compare || lacksField)) {
    fail(
      `"${ownerId}" has a thenBy that needs a function or an imported type, which a database cannot run. Name a database field there, or a column that has a field.`,
    );
  }
  if (compare) {
    fail(
      `"${id}" has a compare function, which a database cannot run. Use order, or set sortable: false.`,
    );
  }
  if (lacksField) {
    fail(
      `"${id}" has an accessor or an imported type, which a database cannot run. Set field to the database field to sort by.`,
    );
  }
}

/** The sort may come from anyone, so all but declared columns and real directions is dropped. */
export function serverKeys(
  sort: SortOrText | null | undefined,
  columns: readonly AnyColumn[],
): OrderKey[] {
  const byId = indexColumns(columns);
  const keys = orderKeys(activeKeys(validKeys(readIfText(sort)), byId), byId);
  keys.forEach(checkKey);
  return keys;
}

export const isExpression = (field: SqlField): field is SqlExpression =>
  typeof field === 'object' && field !== null && !Array.isArray(field);

export const partsOf = (field: string | readonly string[]): readonly string[] =>
  typeof field === 'string' ? field.split('.') : field;

/** Where nulls go. Saying so keeps an ordinary index from serving one of the directions. */
export function nullsOf({ nullable, blanks }: ColumnObject, direction: Direction): Nulls {
  if (nullable === false) return undefined;
  return comesFirst(blanks, direction === 'desc') ? 'first' : 'last';
}
