import { sameItems } from '../core/memo.js';
import type { Ordering } from '../core/types/ordering.js';
import { memoized } from './memoized.js';
import { sortModel } from './sort-model.js';
import type { Row, RowModel, Sorting, Table } from './table.js';

/** What differs between the versions of TanStack Table. */
interface Version {
  sorting(): Sorting | undefined;
  canSort(sorting: Sorting): boolean;
  options(): Ordering;
  copy(this: void, row: Row): Row;
  resetPage(): void;
}

/** Options are often written inline, so they count by what they hold. */
function areEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const isPlain = Array.isArray(a) || Object.getPrototypeOf(a) === Object.prototype;
  if (!isPlain) return a instanceof Intl.Locale && String(a) === String(b);
  const [first, second] = [a, b].map((fields) => Object.entries(fields).flat());
  return first.length === second.length && first.every((item, at) => areEqual(item, second[at]));
}

const idsOf = ({ flatRows }: RowModel) => flatRows.map(({ id }) => id);

/** A table's sorted rows, made again when its sort, its rows or its orderings change. */
export function sortedModelOf(table: Table, version: Version): () => RowModel {
  let last:
    | { sorting?: Sorting | undefined; model: RowModel; orderings: unknown; sorted: RowModel }
    | undefined;
  return memoized(
    () => [
      version.sorting(),
      table.getPreSortedRowModel(),
      version.options(),
      table.options.columns,
    ],
    (...[sorting, model, options]) => {
      const sortedColumns = table
        .getAllLeafColumns()
        .filter(({ id }) => sorting?.some((key) => key.id === id));
      const orderings = [options, sortedColumns.map(({ columnDef }) => columnDef.meta?.ordering)];
      const shown = last?.model === model && last.sorting === sorting ? last : undefined;
      if (shown && areEqual(orderings, shown.orderings)) return shown.sorted;

      let sorted =
        sorting && model.rows.length && version.canSort(sorting)
          ? sortModel(table, model, sorting, options, version.copy)
          : model;
      // An inline function is new in every render, and a new page or model would cause another.
      if (!shown) version.resetPage();
      else if (sameItems(idsOf(sorted), idsOf(shown.sorted))) sorted = shown.sorted;
      last = { sorting, model, orderings, sorted };
      return sorted;
    },
  );
}
