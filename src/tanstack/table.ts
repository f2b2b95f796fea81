// The parts of TanStack Table that the row model uses, so that the package need not depend on it.

import type { Ordering } from '../core/types/ordering.js';

export interface Row {
  id: string;
  index: number;
  original: unknown;
  groupingColumnId?: string;
  subRows?: Row[];
  _valuesCache?: Record<string, unknown>;
  getValue(columnId: string): unknown;
}

export interface RowModel {
  rows: Row[];
  flatRows: Row[];
  rowsById: unknown;
}

export type Sorting = readonly { id: string; desc?: boolean }[];

type SortFunction = (a: Row, b: Row, columnId: string) => number;

export interface ColumnDef {
  columns?: readonly ColumnDef[];
  invertSorting?: boolean;
  sortUndefined?: false | -1 | 1 | 'first' | 'last';
  /** In 8, and in 9. */
  sortingFn?: unknown;
  sortFn?: unknown;
  meta?: { ordering?: Ordering };
}

export interface Column {
  id: string;
  columns: Column[];
  /** As it was written, over the table's defaults and TanStack's own. */
  columnDef: ColumnDef;
  accessorFn?(original: unknown, index: number): unknown;
  getCanSort(): boolean;
  getSortingFn?(): SortFunction;
  getSortFn?(): SortFunction;
}

export interface Table {
  options: { columns: readonly ColumnDef[]; defaultColumn?: ColumnDef };
  getAllColumns(): Column[];
  getAllLeafColumns(): Column[];
  getColumn(id: string): Column | undefined;
  getCoreRowModel(): RowModel;
  getPreSortedRowModel(): RowModel;
}

export interface Table8 extends Table {
  options: Table['options'] & { getSortedRowModel?: { ordering?: Ordering } };
  getState(): { sorting?: Sorting };
  _autoResetPageIndex(): void;
}

export interface Table9 extends Table {
  atoms: { sorting?: { get(): Sorting } };
  _reactivity: {
    schedule(this: void, task: () => void): void;
    untrack(this: void, task: () => void): void;
  };
  autoResetPageIndex?(): void;
}
