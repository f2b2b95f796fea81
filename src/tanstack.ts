import type { Ordering } from './core/types/ordering.js';
import { memoized } from './tanstack/memoized.js';
import { sortModel } from './tanstack/sort-model.js';
import type { Row, Table8, Table9 } from './tanstack/table.js';

export type { Ordering } from './core/types/ordering.js';

/** What TanStack Table takes as a sorted row model. Its own types fill in `Model`. */
export type SortedRowModel = <Model>(table: { getPreSortedRowModel(): Model }) => () => Model;

/* eslint-disable @typescript-eslint/no-unused-vars -- calls that name TanStack's type parameters still compile */

/** For TanStack Table 8. `options` apply to every column, and a column's `meta.ordering` overrides them. */
export function getSortedRowModel<_Data = unknown>(options: Ordering = {}): SortedRowModel {
  const create = (table: Table8) =>
    memoized(
      () => [table.getState().sorting, table.getPreSortedRowModel()],
      (sorting, model) => {
        const sorted =
          sorting?.length && model.rows.length
            ? sortModel(table, model, sorting, options, copyIn8)
            : model;
        table._autoResetPageIndex();
        return sorted;
      },
    );
  return create as unknown as SortedRowModel;
}

/** For TanStack Table 9. `options` apply to every column, and a column's `meta.ordering` overrides them. */
export function createSortedRowModel<_Features = unknown, _Data = unknown>(
  options: Ordering = {},
): SortedRowModel {
  function create(table: Table9) {
    let hasRun = false;
    return memoized(
      () => [table.atoms.sorting?.get(), table.getPreSortedRowModel()],
      (sorting, model) => {
        const canSort =
          model.rows.length && sorting?.some(({ id }) => table.getColumn(id)?.getCanSort());
        const sorted =
          sorting && canSort ? sortModel(table, model, sorting, options, copyIn9) : model;
        const { schedule, untrack } = table._reactivity;
        if (hasRun) schedule(() => untrack(() => table.autoResetPageIndex?.()));
        hasRun = true;
        return sorted;
      },
    );
  }
  return create as unknown as SortedRowModel;
}

const copyIn8 = (row: Row): Row => ({ ...row });

/** In 9 a row's methods are on its prototype, and what they cached belongs to the row itself. */
function copyIn9(row: Row): Row {
  const fields = Object.entries(row).filter(([name]) => !/^(_memo_|_cellsCache$)/.test(name));
  return Object.assign(
    Object.create(Object.getPrototypeOf(row) as object) as Row,
    Object.fromEntries(fields),
  );
}
