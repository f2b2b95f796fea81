import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { useSortedRows } from '../dist/esm/index.js';

/** Mounts the hook, and returns a function that renders it and gives its rows. */
export function mountHook() {
  const root = createRoot(document.createElement('div'));
  function Probe({ data, columns, options, report }) {
    report(useSortedRows(data, columns, options).rows);
    return null;
  }
  return (data, columns, sort, others) => {
    let rows;
    const report = (result) => (rows = result);
    const options = { sort, ...others };
    flushSync(() => root.render(createElement(Probe, { data, columns, options, report })));
    return rows;
  };
}
