import * as nine from '@tanstack/react-table';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import * as eight from 'table-8';

/** Each makes a table with sub-rows, filtering, grouping and paging, and its own sorted model or another's. */
export const TABLES = {
  8(from, { ordering, state, ...options }) {
    const table = eight.createTable({
      state: {},
      initialState: state,
      onStateChange: (update) =>
        table.setOptions((old) => ({ ...old, state: eight.functionalUpdate(update, old.state) })),
      getSubRows: (row) => row.children,
      getCoreRowModel: eight.getCoreRowModel(),
      getFilteredRowModel: eight.getFilteredRowModel(),
      getGroupedRowModel: eight.getGroupedRowModel(),
      getSortedRowModel: (from ?? eight).getSortedRowModel(ordering),
      getExpandedRowModel: eight.getExpandedRowModel(),
      getPaginationRowModel: eight.getPaginationRowModel(),
      ...options,
    });
    table.setState(table.initialState);
    return table;
  },
  9: (from, { ordering, state, ...options }) =>
    nine.constructTable({
      initialState: state,
      getSubRows: (row) => row.children,
      features: nine.tableFeatures({
        ...nine.stockFeatures,
        coreReactivityFeature: storeReactivityBindings(),
        filteredRowModel: nine.createFilteredRowModel(),
        groupedRowModel: nine.createGroupedRowModel(),
        sortedRowModel: (from ?? nine).createSortedRowModel(ordering),
        expandedRowModel: nine.createExpandedRowModel(),
        paginatedRowModel: nine.createPaginatedRowModel(),
        aggregationFns: nine.aggregationFns,
        sortFns: nine.sortFns,
      }),
      ...options,
    }),
};
