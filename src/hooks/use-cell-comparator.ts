import { useInsertionEffect, useMemo, useState } from 'react';
import { memoize } from '../core/memo.js';
import { toCriterion } from '../core/ordering/criterion.js';
import { isDate, isObject } from '../core/ordering/plain-value.js';
import type { Engine, FormatOf } from '../core/rank/engine.js';
import { copyRows } from '../core/read/copy-rows.js';
import { indexColumns } from '../core/state/columns.js';
import { cellComparator, rankCells, type RankedCells } from '../core/table/cell-order.js';
import type { ColumnObject, ColumnsOption } from '../core/types/columns.js';
import type { Data, Direction, Ordering } from '../core/types/ordering.js';
import { canReadEnv, warnOnce } from '../core/warn.js';

/** Ordering fields for every field, and `columns` for those that differ. */
export interface CellComparatorOptions<Row = unknown> extends Ordering, ColumnsOption<Row> {}

/** Negative when the cell value `a` stands above `b` on screen. With no direction, it ascends. */
export type CellComparator = (
  field: string,
  a: unknown,
  b: unknown,
  direction?: Direction | null,
) => number;

const NO_ROWS: readonly unknown[] = [];

const mayHoldRow = (cell: unknown) => isObject(cell) && !isDate(cell);

/**
 * What new rows can reuse of a field's ranks. The field may never be compared again, so nothing is
 * kept that could hold the old rows: a function from an earlier render, or a cell that is an object.
 */
function withoutRows(cells: RankedCells, { compare, type }: Ordering): RankedCells | undefined {
  const { criterion, rows: values } = cells.column;
  if (criterion.compare !== compare) return undefined;
  if (isObject(criterion.type) && criterion.type !== type) return undefined;
  if (cells.rows === NO_ROWS) return cells;
  return values.some(mayHoldRow) ? undefined : { ...cells, rows: NO_ROWS, value: undefined };
}

function warnOfThenBy({ id, thenBy }: ColumnObject): void {
  warnOnce(
    { name: id },
    'cell thenBy',
    () =>
      thenBy !== undefined &&
      'has a thenBy, which useCellComparator ignores because it sees one cell and not its row. ' +
        "In the grid's comparator, call compare again for the next field when it gives 0.",
  );
}

function createComparer<Row>(engine: Engine, formatOf: FormatOf) {
  const ranked = new Map<string, RankedCells | undefined>();
  let comparatorOf: (field: string) => (direction: string) => (a: unknown, b: unknown) => number;

  function follow(rows: readonly Row[], options: CellComparatorOptions<Row> = {}): void {
    const { columns = [], locale, ...shared } = options;
    const byId = indexColumns(columns);
    if (canReadEnv() && process.env.NODE_ENV !== 'production') byId.forEach(warnOfThenBy);
    for (const [field, cells] of ranked) {
      if (cells && cells.rows !== rows)
        ranked.set(field, withoutRows(cells, { ...shared, ...byId.get(field) }));
    }
    comparatorOf = memoize((field) =>
      memoize((direction) => {
        const column = byId.get(field);
        const rule = { ...shared, ...column, value: column?.value ?? field };
        const criterion = toCriterion(
          field,
          { ...rule, direction: direction as Direction },
          locale,
        );
        const cells = rankCells(engine, rows, criterion, ranked.get(field));
        ranked.set(field, cells);
        return cellComparator(formatOf, criterion, cells);
      }),
    );
  }

  const compare: CellComparator = (field, a, b, direction) =>
    comparatorOf(field)(direction ?? 'asc')(a, b);
  return { follow, compare };
}

/** `useCellComparator`, with the engine that the entry hands in. */
export function useCells<Row>(
  engine: Engine,
  formatOf: FormatOf,
  data: Data<Row>,
  options: CellComparatorOptions<Row> | undefined,
): CellComparator {
  const rows = useMemo(() => copyRows(data), [data]);
  const [{ follow, compare }] = useState(() => createComparer<Row>(engine, formatOf));
  // During render, because some grids sort in theirs. Again at commit, in case a later render was
  // thrown away.
  follow(rows, options);
  useInsertionEffect(() => follow(rows, options));
  return compare;
}
