import { createComparator } from './comparator.js';
import { detectedFormatOf, fullEngine } from './full-engine.js';
import { createIsSorted } from './is-sorted.js';
import { createRankRows } from './rank-rows.js';
import { createSortRowsAsync } from './sort-rows-async.js';
import { createSortIndices, createSortRows } from './sort-rows.js';

/**
 * Returns the rows in order, as a new array. Ties keep their order, and blank cells come last.
 *
 * A rule is a path (with `-` for descending), a function of the row, or an object with options.
 * Give one rule, a list of them, or a hook's `sort`. With no rules, the items themselves are
 * sorted. With a table's `columns`, give its sort, as keys or text, to get the table's order.
 * @example
 * sortRows(files, ['-size', 'name']);
 * sortRows(files, { value: 'size', blanks: 'first' });
 * sortRows(['$80', '$1,200', '$9']); // ['$9', '$80', '$1,200']
 */
export const sortRows = /* @__PURE__ */ createSortRows(fullEngine);
/**
 * Sorts as `sortRows` does, but in short slices, so that the page stays responsive while many rows
 * are sorted.
 * @example
 * const sorted = await sortRowsAsync(files, '-size', { signal: AbortSignal.timeout(5000) });
 */
export const sortRowsAsync = /* @__PURE__ */ createSortRowsAsync(fullEngine);
/**
 * Sorts as `sortRows` does, but returns each row's index in the input instead of the row.
 * @example
 * sortIndices(['b', 'c', 'a']); // [2, 0, 1]
 */
export const sortIndices = /* @__PURE__ */ createSortIndices(fullEngine);
/**
 * Gives each row's rank from 1, in the order of `rows`. Rows that tie share a rank, as in SQL's
 * `RANK()`.
 * @example
 * rankRows([30, 50, 30, 10], { direction: 'desc' }); // [2, 1, 2, 4]
 * rankRows(files, '-size', { dense: true });
 */
export const rankRows = /* @__PURE__ */ createRankRows(fullEngine);
/**
 * Makes a function that compares two rows, for `Array#sort`, heaps and the like. Pass `rows` so
 * that it can tell what the strings hold: without them or a `type`, `'$1,200'` sorts as text.
 * @example
 * files.sort(comparator('-size', { rows: files }));
 */
export const comparator = /* @__PURE__ */ createComparator(detectedFormatOf);
/**
 * Tells whether the rows are already in the order that `sortRows` would give.
 * @example
 * isSorted(['840 kB', '1.2 MB']); // true
 * isSorted(files, '-size');
 */
export const isSorted = /* @__PURE__ */ createIsSorted(detectedFormatOf);
