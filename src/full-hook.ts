import { fullEngine } from './core/full-engine.js';
import { createUseSortedRows } from './hooks/use-sorted-rows.js';

/** Sorts rows, and gives their headers the props that make them sort. */
export const useSortedRows = /* @__PURE__ */ createUseSortedRows(fullEngine);
