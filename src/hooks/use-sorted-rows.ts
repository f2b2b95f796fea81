import { useInsertionEffect, useMemo, useState } from 'react';
import { finish } from '../core/arrays/steps.js';
import { criteriaOf, toCriterion } from '../core/ordering/criterion.js';
import type { Engine } from '../core/rank/engine.js';
import { toArray } from '../core/read/read.js';
import { signatureOf, type ActiveKey } from '../core/state/columns.js';
import { createTableSorter } from '../core/table/table-sorter.js';
import type { AnyColumn } from '../core/types/columns.js';
import type { Data } from '../core/types/ordering.js';
import type { UseSortedRows } from './inline-columns.js';
import type { SortedRows, SortedRowsOptions } from './types.js';
import { useSortControls } from './use-sort-state.js';

function criteriaFor(keys: ActiveKey[], tieBreak: unknown, locale: string | undefined) {
  const tieBreakers = criteriaOf(tieBreak ?? [], locale);
  const criteria = keys.map(({ id, direction, column }) =>
    toCriterion(id, { ...column, value: column.value ?? id, direction }, locale),
  );
  return keys.length ? [...criteria, ...tieBreakers] : [];
}

function useRows<Row>(
  engine: Engine,
  data: Data<Row>,
  columns: readonly AnyColumn[],
  options: SortedRowsOptions<Row> = {},
): SortedRows<Row> {
  const { locale, tieBreak, hold, getRowId, getSubRows } = options;
  const { head, tail, sort } = options.pinned ?? {};
  const [controls, keys] = useSortControls(columns, options);
  const [sorter] = useState(() => createTableSorter<Row>(engine));
  const source = useMemo(() => [...toArray(data)], [data]);
  const table = useMemo(
    () =>
      finish(
        sorter.sort({
          source,
          criteria: criteriaFor(keys, tieBreak, locale),
          signature: signatureOf(keys),
          pinned: { head, tail, sort },
          hold,
          getRowId,
          getSubRows,
        }),
      ),
    [sorter, source, keys, tieBreak, locale, head, tail, sort, hold, getRowId, getSubRows],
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
