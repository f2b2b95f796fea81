import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { useSortedRows } from '../dist/esm/index.js';
import { byName, HAND_WRITTEN, OURS } from './works.js';

/** Mounts the hook, and returns a function that renders it and gives its rows. */
export function mountHook() {
  const root = createRoot(document.createElement('div'));
  function Probe({ data, columns, sort, report }) {
    report(useSortedRows(data, columns, { sort }).rows);
    return null;
  }
  return (data, columns, sort) => {
    let rows;
    const report = (result) => (rows = result);
    flushSync(() => root.render(createElement(Probe, { data, columns, sort, report })));
    return rows;
  };
}

const COLUMNS = ['name'];
const ASCENDING = [{ id: 'name', direction: 'asc' }];
const DESCENDING = [{ id: 'name', direction: 'desc' }];

/** Each timed call moves the hook to the other of two states. The first call is the checked one. */
function alternating(name, before, after, sortByHand) {
  const render = mountHook();
  render(...before);
  let calls = 0;
  return {
    name,
    sorts: { [OURS]: () => render(...(calls++ % 2 ? before : after)), [HAND_WRITTEN]: sortByHand },
  };
}

export function hookWorks(rows) {
  const step = rows.length / 100;
  const edited = rows.map((row, index) =>
    index % step ? row : { ...row, name: `New ${row.name}` },
  );
  const ascending = [rows, COLUMNS, ASCENDING];
  return [
    alternating('direction flip', ascending, [rows, COLUMNS, DESCENDING], () =>
      [...rows].sort((a, b) => byName(b, a)),
    ),
    alternating('100 rows replaced', ascending, [edited, COLUMNS, ASCENDING], () =>
      [...edited].sort(byName),
    ),
  ];
}

/** How many calls a second render makes, with stable columns and with inline ones. */
export function countRerenderCalls(rows) {
  let reads = 0;
  let comparisons = 0;
  const compare = (a, b) => (comparisons++, a - b);
  const inlineColumns = () => [{ id: 'size', value: (row) => (reads++, row.population), compare }];
  const stableColumns = inlineColumns();
  const sort = [{ id: 'size', direction: 'asc' }];
  const count = (columnsOf) => {
    const render = mountHook();
    render(rows, columnsOf(), sort);
    reads = comparisons = 0;
    render(rows, columnsOf(), sort);
    return { reads, comparisons };
  };
  return { stable: count(() => stableColumns), inline: count(inlineColumns) };
}
