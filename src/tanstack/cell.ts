import type { Column, Row } from './table.js';

/**
 * What `row.getValue` gives and leaves in its cache, where some grids also write their edits.
 * `getValue` itself looks the column up for each row, which costs more than the sort.
 */
export function valueIn(row: Row, column: Column): unknown {
  const { id } = column;
  const cache = row._valuesCache;
  if (!cache || row.groupingColumnId !== undefined) return row.getValue(id);
  if (!Object.hasOwn(cache, id)) cache[id] = column.accessorFn?.(row.original, row.index);
  return cache[id];
}
