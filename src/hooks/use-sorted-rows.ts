import { useInsertionEffect, useMemo, useState } from 'react';
import { finish } from '../core/arrays/steps.js';
import type { Engine } from '../core/rank/engine.js';
import { copyRows } from '../core/read/copy-rows.js';
import { createTableSorter } from '../core/table/table-sorter.js';
import type { AnyColumn } from '../core/types/columns.js';
import type { Data } from '../core/types/ordering.js';
import type { UseSortedRows } from './inline-columns.js';
import { tableCriteria } from './table-criteria.js';
import type { SortedRows, SortedRowsOptions } from './types.js';
import { useSortControls } from './use-sort-state.js';

function useRows<Row>(
  engine: Engine,
  data: Data<Row>,
  columns: readonly AnyColumn[],
  options: SortedRowsOptions<Row> = {},
): SortedRows<Row> {
  const { locale, sortFirst, tieBreak, hold, getRowId, getSubRows } = options;
  const { head, tail, sort } = options.pinned ?? {};
  const [controls, keys] = useSortControls(columns, options);
  const [sorter] = useState(() => createTableSorter<Row>(engine));
  const source = useMemo(() => copyRows(data), [data]);
  const table = useMemo(
    () =>
      finish(
        sorter.sort({
          source,
          ...tableCriteria(keys, sortFirst, tieBreak, locale),

          pinned: { head, tail, sort },
          hold,
          getRowId,
          getSubRows,
        }),
      ),
    [
      sorter,
      source,
      keys,
      sortFirst,
      tieBreak,
      locale,
      head,
      tail,
      sort,
      hold,
      getRowId,
      getSubRows,
    ],
  );
  useInsertionEffect(() => sorter.show(table), [sorter, table]);

  const { rows, subRows } = table;
  const sections = {
    headRows: table.head.rows,
    bodyRows: table.body.rows,
    tailRows: table.tail.rows,
  };
  return Object.assign([rows, controls.headerProps] as const, controls, sections, {
    rows,
    subRows,
  });
}

export const createUseSortedRows = (engine: Engine) =>
  useRows.bind(undefined, engine) as unknown as UseSortedRows;
