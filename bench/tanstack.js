import * as nine from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import * as eight from 'table-core-8';
import * as ours from '../dist/esm/tanstack.js';
import { median } from './measure.js';
import { round, table, times } from './report.js';

const RUNS = 7;
const WORKS = {
  names: ['name'],
  'country, then population': ['country', 'population'],
  floats: ['latitude'],
  'ISO strings': ['iso'],
};

export const BUILDERS = {
  8(from, data, columns, sorting) {
    const made = eight.createTable({
      data,
      columns,
      state: {},
      onStateChange: (update) =>
        made.setOptions((old) => ({ ...old, state: eight.functionalUpdate(update, old.state) })),
      getFilteredRowModel: eight.getFilteredRowModel(),
      getCoreRowModel: eight.getCoreRowModel(),
      getSortedRowModel: (from ?? eight).getSortedRowModel(),
    });
    made.setOptions((options) => ({ ...options, state: { ...made.initialState, sorting } }));
    return made;
  },
  9: (from, data, columns, sorting) =>
    nine.constructTable({
      data,
      columns,
      initialState: { sorting },
      features: nine.tableFeatures({
        coreReactivityFeature: storeReactivityBindings(),
        columnFilteringFeature: nine.columnFilteringFeature,
        filteredRowModel: nine.createFilteredRowModel(),
        rowSortingFeature: nine.rowSortingFeature,
        sortedRowModel: (from ?? nine).createSortedRowModel(),
        sortFns: nine.sortFns,
      }),
    }),
};

/** The first sort of a new table, whose unsorted rows are built already. */
async function timeSort(build, from, rows, ids) {
  // Earlier tables are held by the tasks that they queued.
  await new Promise(setImmediate);
  const made = build(
    from,
    rows,
    ids.map((accessorKey) => ({ accessorKey })),
    ids.map((id) => ({ id, desc: false })),
  );
  made.getPreSortedRowModel();
  const start = performance.now();
  made.getSortedRowModel();
  return performance.now() - start;
}

/** Our row model beside TanStack's own, with its default sorting functions. */
export async function tanStackTable(rows) {
  const lines = [];
  for (const [version, build] of Object.entries(BUILDERS)) {
    for (const [name, ids] of Object.entries(WORKS)) {
      const runs = [];
      while (runs.length < RUNS)
        runs.push([
          await timeSort(build, undefined, rows, ids),
          await timeSort(build, ours, rows, ids),
        ]);
      const [theirTime, ourTime] = [0, 1].map((side) => median(runs.map((run) => run[side])));
      lines.push([
        version,
        name,
        round(theirTime),
        round(ourTime),
        `**${times(theirTime / ourTime)}**`,
      ]);
    }
  }
  return table(['Version', 'Work', 'Its own model', 'Ours', 'Lead'], lines);
}

/** The sort that follows a filter, whose own work is done already. */
function timeFilter(build, from, rows, id) {
  const filterFn = (row, _, remainder) => row.index % 1000 === remainder;
  const made = build(from, rows, [{ accessorKey: id, filterFn }], [{ id, desc: false }]);
  made.getSortedRowModel();
  const runs = Array.from({ length: RUNS }, (_, run) => {
    made.setColumnFilters([{ id, value: run + 1 }]);
    made.getPreSortedRowModel();
    const start = performance.now();
    made.getSortedRowModel();
    return performance.now() - start;
  });
  return round(median(runs));
}

export async function filterTable(rows) {
  const lines = [];
  for (const [version, build] of Object.entries(BUILDERS)) {
    for (const [name, id] of Object.entries({ names: 'name', money: 'money' })) {
      await new Promise(setImmediate);
      lines.push([
        version,
        name,
        ...[undefined, ours].map((from) => timeFilter(build, from, rows, id)),
      ]);
    }
  }
  return table(['Version', 'Work', 'Its own model', 'Ours'], lines);
}
