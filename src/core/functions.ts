import { createComparator } from './comparator.js';
import { detectedFormatOf, fullEngine } from './full-engine.js';
import { createIsSorted } from './is-sorted.js';
import { createSortRowsAsync } from './sort-rows-async.js';
import { createSortIndices, createSortRows } from './sort-rows.js';

export const sortRows = /* @__PURE__ */ createSortRows(fullEngine);
export const sortRowsAsync = /* @__PURE__ */ createSortRowsAsync(fullEngine);
export const sortIndices = /* @__PURE__ */ createSortIndices(fullEngine);
export const comparator = /* @__PURE__ */ createComparator(detectedFormatOf);
export const isSorted = /* @__PURE__ */ createIsSorted(detectedFormatOf);
