import { finish } from '../core/arrays/steps.js';
import { sameItems } from '../core/memo.js';
import { toCriterion, type Criterion } from '../core/ordering/criterion.js';
import type { Engine } from '../core/rank/engine.js';
import { orderRows } from '../core/sort-rows.js';
import type { Ordering } from '../core/types/ordering.js';
import { criteriaOfSorting } from './criteria.js';
import { engineFor } from './readings.js';
import type { Row, RowModel, Sorting, Table } from './table.js';

/** Sorts lists of siblings in one go, so that many small groups cost one sort and are read alike. */
function sortLevel(lists: Row[][], criteria: Criterion[], engine: Engine): Row[][] {
  const rows = lists.length > 1 ? lists.flat() : lists[0];
  // TanStack settles ties by index, which is nearly always the order that the rows come in.
  const isByIndex = lists.every((list) =>
    list.every((row, at) => !at || list[at - 1].index <= row.index),
  );
  const tieBreak = isByIndex ? [] : [toCriterion('index', { value: 'index', type: 'binary' })];
  const { order } = finish(orderRows(engine, rows, [...criteria, ...tieBreak]));
  const sorted = lists.map((): Row[] => []);
  const listOfRow = lists.length > 1 ? lists.flatMap((list, at) => list.map(() => at)) : [];
  for (const at of order) sorted[listOfRow[at] ?? 0].push(rows[at]);
  return sorted;
}

/** The model with each level sorted. A row is copied only where its sub-rows have moved. */
export function sortModel(
  table: Table,
  model: RowModel,
  sorting: Sorting,
  options: Ordering,
  copy: (row: Row) => Row,
): RowModel {
  const criteria = criteriaOfSorting(table, sorting, options);
  const core = table.getCoreRowModel();

  /** `depth` is the level of the data, which rows that stand for groups do not add to. */
  function sortLists(lists: Row[][], depth: number): Row[][] {
    const sorted = sortLevel(lists, criteria, engineFor(core, depth));
    const parents = lists.flatMap((list) => list.filter((row) => row.subRows?.length));
    if (!parents.length) return sorted;
    const copies = new Map<Row, Row>();
    const children = parents.map((parent) => parent.subRows as Row[]);
    const areGroups = parents[0].groupingColumnId !== undefined;
    sortLists(children, areGroups ? depth : depth + 1).forEach((subRows, at) => {
      const parent = parents[at];
      if (!sameItems(subRows, parent.subRows))
        copies.set(parent, Object.assign(copy(parent), { subRows }));
    });
    return sorted.map((list) => list.map((row) => copies.get(row) ?? row));
  }

  const [rows] = sortLists([model.rows], 0);
  const flatRows: Row[] = [];
  function flatten(row: Row): void {
    flatRows.push(row);
    row.subRows?.forEach(flatten);
  }
  rows.forEach(flatten);
  return { rows, flatRows, rowsById: model.rowsById };
}
