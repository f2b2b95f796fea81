import {
  constructTable,
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
} from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import { createNewSortInstance } from 'fast-sort';
import lodash from 'lodash';
import { orderBy as naturalOrderBy } from 'natural-orderby';
import thenby from 'thenby';

// Each peer takes keys of the form { field, compare, descending } and gets the work's own
// comparison wherever it accepts one, so that it can reach the right order.

const directionOf = ({ descending }) => (descending ? 'desc' : 'asc');

const features = tableFeatures({
  coreReactivityFeature: storeReactivityBindings(),
  rowSortingFeature,
  sortedRowModel: createSortedRowModel(),
});

const fastSort = createNewSortInstance({});

export const peers = {
  'fast-sort': (rows, keys) =>
    fastSort(rows).by(
      keys.map((key) => ({ [directionOf(key)]: key.field, comparer: key.compare })),
    ),

  lodash: (rows, keys) =>
    lodash.orderBy(
      rows,
      keys.map(({ field }) => field),
      keys.map(directionOf),
    ),

  thenby(rows, keys) {
    const optionsOf = (key) => ({ cmp: key.compare, direction: directionOf(key) });
    const [first, ...rest] = keys;
    const start = thenby.firstBy(first.field, optionsOf(first));
    return [...rows].sort(
      rest.reduce((chain, key) => chain.thenBy(key.field, optionsOf(key)), start),
    );
  },

  'natural-orderby': (rows, keys) =>
    naturalOrderBy(
      rows,
      keys.map(
        ({ field }) =>
          (row) =>
            row[field],
      ),
      keys.map(directionOf),
    ),

  'TanStack Table': (rows, keys) =>
    constructTable({
      features,
      data: rows,
      columns: keys.map(({ field, compare }) => ({
        accessorKey: field,
        sortFn: (a, b) => compare(a.getValue(field), b.getValue(field)),
      })),
      initialState: {
        sorting: keys.map(({ field, descending }) => ({ id: field, desc: !!descending })),
      },
    })
      .getRowModel()
      .rows.map((row) => row.original),
};
