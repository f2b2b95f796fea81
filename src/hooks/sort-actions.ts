import type { ColumnsById } from '../core/state/columns.js';
import { toggleSort } from '../core/state/toggle-sort.js';
import type { SortState } from '../core/types/columns.js';
import { columnFor } from './headers.js';
import type { SortActions, SortStateOptions } from './types.js';

export const UNSORTED: SortState = [];

interface Committed {
  sort: SortState;
  columns: ColumnsById;
  options: SortStateOptions;
}

/** Functions that keep their identity, and act on the last render that was committed. */
export function createSortActions(
  current: Committed,
  setOwn: (state: { sort: SortState }) => void,
) {
  const setSort: SortActions['setSort'] = (update) => {
    // Another action in the same event starts from here.
    const sort = (current.sort = typeof update === 'function' ? update(current.sort) : update);
    setOwn({ sort });
    current.options.onSortChange?.(sort);
  };

  const toggle: SortActions['toggle'] = (id, how) => {
    const { cycle, maxKeys, multi } = current.options;
    const column = columnFor(current.columns, id);
    if (column.sortable === false) return;
    setSort(
      toggleSort(current.sort, id, {
        multi: multi !== false && (how?.multi ?? multi === 'always'),
        cycle: column.cycle ?? cycle,
        maxKeys,
      }),
    );
  };

  return {
    actions: {
      setSort,
      toggle,
      clear: () => setSort(UNSORTED),
      reset: () => setSort(current.options.defaultSort ?? UNSORTED),
    },
    commit: (render: Committed) => void (current = render),
  };
}
