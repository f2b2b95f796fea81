import { useInsertionEffect, useMemo, useRef, useState } from 'react';
import type { ColumnsById } from '../core/state/columns.js';
import { toggleSort } from '../core/state/toggle-sort.js';
import type { SortState } from '../core/types/columns.js';
import { columnFor } from './headers.js';
import type { SortActions, SortStateOptions } from './types.js';

const UNSORTED: SortState = [];

/** The sort state, controlled or not, and the functions that change it. */
export function useSortActions(columns: ColumnsById, options: SortStateOptions) {
  // Boxed so that every action renders, which also resets `latest` if the owner refuses a change.
  const [own, setOwn] = useState({ sort: options.defaultSort ?? UNSORTED });
  const sort = options.sort ?? own.sort;

  // Set before any layout effect can act, and only by renders that commit.
  const latest = useRef({ sort, columns, options });
  useInsertionEffect(() => {
    latest.current = { sort, columns, options };
  });

  const [actions, activate] = useMemo(() => {
    const setSort: SortActions['setSort'] = (update) => {
      const next = typeof update === 'function' ? update(latest.current.sort) : update;
      // Another action in the same event starts from here.
      latest.current.sort = next;
      setOwn({ sort: next });
      latest.current.options.onSortChange?.(next);
    };
    const toggle: SortActions['toggle'] = (id, how) => {
      const { cycle, maxKeys, multi } = latest.current.options;
      const column = columnFor(latest.current.columns, id);
      if (column.sortable === false) return;
      setSort((current) =>
        toggleSort(current, id, {
          multi: multi !== false && (how?.multi ?? multi === 'always'),
          cycle: column.cycle ?? cycle,
          maxKeys,
        }),
      );
    };
    return [
      {
        setSort,
        toggle,
        clear: () => setSort(UNSORTED),
        reset: () => setSort(latest.current.options.defaultSort ?? UNSORTED),
      },
      (id: string, hasModifier: boolean) => toggle(id, { multi: hasModifier || undefined }),
    ] as const;
  }, []);

  return { sort, actions, activate };
}
