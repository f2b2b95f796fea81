import { useEffect, useInsertionEffect, useMemo, useState } from 'react';
import { warnOfForeignAccessors } from '../core/ordering/foreign-shapes.js';
import type { Engine } from '../core/rank/engine.js';
import { copyRows } from '../core/read/copy-rows.js';
import { criteriaOfKeys } from '../core/state/criteria.js';
import { orderKeys } from '../core/state/order-keys.js';
import { createTableSorter } from '../core/table/table-sorter.js';
import type { AnyColumn } from '../core/types/columns.js';
import type { Data } from '../core/types/ordering.js';
import { warnOfChangeInPlace } from './table/changed-in-place.js';
import { warnOfMissingIds } from './table/missing-ids.js';
import type { SortedRows, SortedRowsOptions } from './types.js';
import { warnOfIdleDefault } from './state/default-sort.js';
import { useSortControls } from './use-sort-state.js';
import type { UseTable } from './table/use-table.js';

/** `useSortedRows`, with the engine and the way of running it that an entry hands in. */
export function useRows<Row>(
  engine: Engine,
  useTable: UseTable,
  data: Data<Row>,
  columns: readonly AnyColumn[],
  options: SortedRowsOptions<Row> = {},
): SortedRows<Row> {
  const { locale, sortFirst, tieBreak, hold, getRowId, getSubRows } = options;
  const { head, tail, sort } = options.pinned ?? {};
  const [controls, keys, byId] = useSortControls(columns, options);
  const [sorter] = useState(() => createTableSorter<Row>(engine));
  const source = useMemo(() => copyRows(data), [data]);
  warnOfChangeInPlace(data, source, columns);
  warnOfForeignAccessors(columns);
  useEffect(() => warnOfMissingIds(source, { hold, getRowId }), [source, hold, getRowId]);
  // Some columns may arrive with the rows.
  if (source.length) warnOfIdleDefault(options.defaultSort, byId);
  const criteria = useMemo(
    () => criteriaOfKeys(orderKeys(keys, byId, { sortFirst, tieBreak }), locale),
    [keys, byId, sortFirst, tieBreak, locale],
  );
  const input = useMemo(
    () => ({
      source,
      criteria,
      pinned: { head, tail, sort },
      hold,
      getRowId,
      getSubRows,
    }),
    [source, criteria, head, tail, sort, hold, getRowId, getSubRows],
  );
  const [table, isSorting] = useTable(sorter, input, options.background);
  useInsertionEffect(() => sorter.show(table), [sorter, table]);

  const { rows, subRows } = table;
  return Object.assign([rows, controls.headerProps] as const, controls, {
    rows,
    headRows: table.head.rows,
    bodyRows: table.body.rows,
    tailRows: table.tail.rows,
    subRows,
    isSorting,
  });
}
