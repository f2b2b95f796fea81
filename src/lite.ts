'use client';

import { createComparator, type Comparator } from './core/comparator.js';
import {
  assertNoDetection,
  lacks,
  liteEngine,
  textFormatOf,
  type WithoutDetection,
} from './core/lite-engine.js';
import { createSortRows, type SortRows } from './core/sort-rows.js';
import type * as full from './core/types/columns.js';
import type * as ordering from './core/types/ordering.js';
import type { UseSortedRows } from './hooks/table/inline-columns.js';
import type * as hooks from './hooks/types.js';
import { useRows } from './hooks/use-sorted-rows.js';
import { useTable } from './hooks/table/use-table.js';

export type { Cycle, SortKey, SortOrText, SortState } from './core/types/columns.js';
export type { Direction, Pinned, RowId, ValueType } from './core/types/ordering.js';
export type { Path } from './core/types/paths.js';
export type { AnnouncedKey, StatusProps } from './hooks/headers/announce.js';
export type { ButtonProps, Header, HeaderProps, SortAttributes } from './hooks/headers/headers.js';
export type { SortControls, SortedRows, SortStateOptions } from './hooks/types.js';
export { inLanguage, type Language } from './hooks/in-language.js';
export type { SortParam } from './hooks/keeping/sort-param.js';
export { useHold, type Hold, type HoldProps } from './hooks/use-hold.js';
export { useSortParam, type SortParamOptions } from './hooks/use-sort-param.js';
export { useStoredSort, type StoredSortOptions } from './hooks/use-stored-sort.js';
export { useSortState } from './hooks/use-sort-state.js';

export type Column<Row = unknown> = full.Column<Row> & WithoutDetection;
export type ColumnDef<Row = unknown, Value = unknown> = full.ColumnDef<Row, Value> &
  WithoutDetection;
export type Rules<Row = unknown> = ordering.Rules<Row, WithoutDetection>;
export type SortedRowsOptions<Row, Id extends string = string> = hooks.SortedRowsOptions<
  Row,
  Id,
  WithoutDetection
>;

/**
 * Returns the rows in order, as a new array. Ties keep their order. In this entry strings sort as
 * text, unless their rule has an imported `type`.
 * @example
 * const newestFirst = sortRows(files, ['-added', 'name']);
 */
export const sortRows = /* @__PURE__ */ createSortRows(liteEngine) as SortRows<WithoutDetection>;
/**
 * Makes a function that compares two rows, for `Array#sort` and the like. In this entry strings
 * sort as text, unless their rule has an imported `type`.
 * @example
 * files.sort(comparator(['-added', 'name']));
 */
export const comparator = /* @__PURE__ */ createComparator(
  textFormatOf,
) as Comparator<WithoutDetection>;

function useLiteRows<Row>(
  data: ordering.Data<Row>,
  columns: readonly full.AnyColumn[],
  options?: hooks.SortedRowsOptions<Row>,
) {
  const result = useRows(liteEngine, useTable, data, columns, options);
  // Now, and not at the click that first sorts by the column.
  for (const column of columns) {
    if (typeof column === 'string') continue;
    for (const ordering of [column, column.thenBy ?? []].flat())
      assertNoDetection(column.id, ordering as full.ColumnObject);
  }
  return options?.background ? lacks('background option') : result;
}

/**
 * Makes a table of real numbers, Dates and plain text sortable. It is the main entry's hook in a
 * smaller bundle: strings sort as text, unless their column has an imported `type`.
 * @example
 * const { rows, header, statusProps } = useSortedRows(files, ['name', 'size'], {
 *   defaultSort: 'name',
 * });
 * const { cellProps, buttonProps } = header('size');
 * const sizeHeader = (
 *   <th {...cellProps}>
 *     <button {...buttonProps}>Size</button>
 *   </th>
 * );
 */
export const useSortedRows = useLiteRows as unknown as UseSortedRows<WithoutDetection>;
