import { useMemo } from 'react';
import { finish } from '../../core/arrays/steps.js';
import type { Table, TableInput, TableSorter } from '../../core/table/table-sorter.js';

/** How an entry gets a table sorted: the one to show, and whether another is on its way. */
export type UseTable = <Row>(
  sorter: TableSorter<Row>,
  input: TableInput<Row>,
  background: boolean | undefined,
) => [table: Table<Row>, isSorting: boolean];

export const useTable: UseTable = (sorter, input) => [
  useMemo(() => finish(sorter.sort(input)), [sorter, input]),
  false,
];
