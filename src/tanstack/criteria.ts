import { toCriterion, type Criterion } from '../core/ordering/criterion.js';
import type { Direction, Ordering } from '../core/types/ordering.js';
import { valueIn } from './cell.js';
import type { Column, ColumnDef, Row, Sorting, Table } from './table.js';

/** A column's definition as it was written. Columns stand in the order of their definitions. */
function writtenDef(
  wanted: Column,
  columns: Column[],
  defs: readonly ColumnDef[] = [],
): ColumnDef | undefined {
  for (const [at, column] of columns.entries()) {
    const def =
      column === wanted ? defs[at] : writtenDef(wanted, column.columns, defs[at]?.columns);
    if (def) return def;
  }
  return undefined;
}

/** TanStack gives every column `sortUndefined: 1`. Only one that was asked for moves our blanks. */
const namedSortUndefined = (table: Table, column: Column) =>
  writtenDef(column, table.getAllColumns(), table.options.columns)?.sortUndefined ??
  table.options.defaultColumn?.sortUndefined;

function namedSortFunction(column: Column) {
  const { sortingFn, sortFn } = column.columnDef;
  const named = column.getSortFn ? sortFn : sortingFn;
  return named && named !== 'auto'
    ? (column.getSortFn ?? column.getSortingFn)?.call(column)
    : undefined;
}

function criteriaOfColumn(table: Table, column: Column, desc: boolean, options: Ordering) {
  const { id, columnDef } = column;
  const isDescending = desc !== !!columnDef.invertSorting;
  const direction: Direction = isDescending ? 'desc' : 'asc';
  const value = (row: Row) => valueIn(row, column);
  const sortFunction = namedSortFunction(column);
  const sortUndefined = sortFunction ? columnDef.sortUndefined : namedSortUndefined(table, column);
  const isSetAside = (row: Row) => !!sortUndefined && value(row) === undefined;

  const criterion = toCriterion(
    id,
    sortFunction
      ? {
          value: (row: Row) => (isSetAside(row) ? undefined : row),
          compare: (a, b) => sortFunction(a as Row, b as Row, id),
          direction,
        }
      : { ...options, ...columnDef.meta?.ordering, value, direction },
  );
  if (!sortUndefined) return [criterion];
  const comesFirst = sortUndefined === 'first' || sortUndefined === (isDescending ? 1 : -1);
  const place = (row: Row) => Number(isSetAside(row) !== comesFirst);
  return [toCriterion(id, { value: place, type: 'binary' }), criterion];
}

/** All that a table's sorting state asks for. Columns that are gone or cannot sort are skipped. */
export const criteriaOfSorting = (table: Table, sorting: Sorting, options: Ordering): Criterion[] =>
  sorting.flatMap(({ id, desc }) => {
    const column = table.getColumn(id);
    return column?.getCanSort() ? criteriaOfColumn(table, column, !!desc, options) : [];
  });
