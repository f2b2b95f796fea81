import { createElement as h, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { useSortedRows } from '../dist/esm/index.js';

function useLocaleCompare(data, [field]) {
  const [isSorted, setSorted] = useState(false);
  return {
    rows: isSorted ? data.toSorted((a, b) => a[field].localeCompare(b[field])) : data,
    headerProps: () => ({ onClick: () => setSorted(true) }),
  };
}

const now = () => performance.now();

function Table({ data, field, useRows }) {
  const start = now();
  const { rows, headerProps } = useRows(data, [field]);
  globalThis.recordHookTime(now() - start);
  const cellsOf = (row) => ['name', 'money', field].map((id, at) => h('td', { key: at }, row[id]));
  return h(
    'table',
    null,
    h('thead', null, h('tr', null, h('th', headerProps(field), field))),
    h(
      'tbody',
      null,
      rows.map((row) => h('tr', { key: row.id }, cellsOf(row))),
    ),
  );
}

/** Shows an unsorted table. `painted` then gives the times from the next click to its paint, and in the hook. */
globalThis.showTable = (data, field, isOurs) => {
  // Summed, because React may run a component twice for one click.
  let hookTime = 0;
  globalThis.recordHookTime = (time) => (hookTime += time);
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  flushSync(() =>
    root.render(h(Table, { data, field, useRows: isOurs ? useSortedRows : useLocaleCompare })),
  );
  hookTime = 0;
  globalThis.painted = new Promise((resolve) =>
    addEventListener(
      'click',
      ({ timeStamp }) =>
        requestAnimationFrame(() =>
          setTimeout(() => resolve([performance.now() - timeStamp, hookTime])),
        ),
      { capture: true },
    ),
  );
};
