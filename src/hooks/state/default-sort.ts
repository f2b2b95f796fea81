import { activeKeys, type ColumnsById } from '../../core/state/columns.js';
import { stateOf } from '../../core/state/sort-text.js';
import type { SortOrText, SortState } from '../../core/types/columns.js';
import { canReadEnv, warnOnce } from '../../core/warn.js';

/** A stored sort may outlive all its columns. The default then stands in, until one of them returns. */
export function sortInUse(
  sort: SortState,
  defaultSort: SortOrText | undefined,
  columns: ColumnsById,
): SortState {
  const applies = (state: SortState) => activeKeys(state, columns).length > 0;
  if (sort.length === 0 || applies(sort)) return sort;
  const fallback = stateOf(defaultSort);
  return applies(fallback) ? fallback : sort;
}

function whyIdle(id: string, columns: ColumnsById): string | false {
  const column = columns.get(id);
  if (!column)
    return `is in defaultSort but is no column, so it is skipped until one has that id. Add the column, or use one of: ${[...columns.keys()].join(', ')}.`;
  return (
    column.sortable === false &&
    'is in defaultSort but has sortable: false, so it is skipped. Remove sortable: false. A column need not have a header, and without one no click can sort by it.'
  );
}

/** A table with no columns yet is still loading them. */
export function warnOfIdleDefault(defaultSort: SortOrText | undefined, columns: ColumnsById): void {
  if (canReadEnv() && process.env.NODE_ENV !== 'production' && columns.size) {
    for (const { id } of stateOf(defaultSort))
      warnOnce({ name: id }, 'defaultSort', () => whyIdle(id, columns));
  }
}
