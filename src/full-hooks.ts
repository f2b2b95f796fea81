import { detectedFormatOf, fullEngine } from './core/full-engine.js';
import type { AnyColumn } from './core/types/columns.js';
import type { Data } from './core/types/ordering.js';
import type { UseSortedRows } from './hooks/table/inline-columns.js';
import type { SortedRowsOptions } from './hooks/types.js';
import { useBackgroundTable } from './hooks/table/use-background-table.js';
import {
  useCells,
  type CellComparator,
  type CellComparatorOptions,
} from './hooks/use-cell-comparator.js';
import { useRows } from './hooks/use-sorted-rows.js';

function useFullRows<Row>(
  data: Data<Row>,
  columns: readonly AnyColumn[],
  options?: SortedRowsOptions<Row>,
) {
  return useRows(fullEngine, useBackgroundTable, data, columns, options);
}

/** Sorts rows, and gives their headers the props that make them sort. */
export const useSortedRows = useFullRows as unknown as UseSortedRows;

/** A compare function for grids that take one. It keeps its identity, and follows the rows. */
export function useCellComparator<Row>(
  rows: Data<Row>,
  options?: CellComparatorOptions<NoInfer<Row>>,
): CellComparator {
  return useCells(fullEngine, detectedFormatOf, rows, options);
}
