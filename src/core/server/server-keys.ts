import { fail } from '../errors.js';
import { DIRECTIONS } from '../ordering/criterion.js';
import { activeKeys, indexColumns, type ActiveKey } from '../state/columns.js';
import type { AnyColumn, SortKey, SortState } from '../types/columns.js';

const isKey = (key: Partial<SortKey> | null | undefined): key is SortKey =>
  DIRECTIONS.some((direction) => direction === key?.direction);

/** The state may come from anyone, so all but declared columns and real directions is dropped. */
export function serverKeys(sort: SortState, columns: readonly AnyColumn[]): ActiveKey[] {
  const keys = activeKeys(Array.isArray(sort) ? sort.filter(isKey) : [], indexColumns(columns));
  for (const { id, column } of keys) {
    if (column.compare) {
      fail(
        `"${id}" has a compare function, which a database cannot run. Use order, or set sortable: false.`,
      );
    }
    if (
      column.field === undefined &&
      (typeof column.value === 'function' || typeof column.type === 'object')
    ) {
      fail(
        `"${id}" has an accessor or an imported type, which a database cannot run. Set field to the database field to sort by.`,
      );
    }
  }
  return keys;
}

export const partsOf = (field: string | readonly string[]): readonly string[] =>
  typeof field === 'string' ? field.split('.') : field;
