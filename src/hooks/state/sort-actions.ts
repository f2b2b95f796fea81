import { activeKeys, bareKey, signatureOf, type ColumnsById } from '../../core/state/columns.js';
import { opposite } from '../../core/state/order-keys.js';
import { stateOf } from '../../core/state/sort-text.js';
import { toggleSort } from '../../core/state/toggle-sort.js';
import type { SortState } from '../../core/types/columns.js';
import { canReadEnv, warnOnce } from '../../core/warn.js';
import { columnFor } from '../headers/headers.js';
import type { SortActions, SortStateOptions } from '../types.js';
import { sortInUse } from './default-sort.js';

export const UNSORTED: SortState = [];

/** An owner that has not answered in this many milliseconds is taken to have refused. */
const PATIENCE = 2000;

interface Committed {
  sort: SortState;
  columns: ColumnsById;
  options: SortStateOptions;
}

function warnOfUnheardChange({ sort, onSortChange }: SortStateOptions): void {
  if (canReadEnv() && process.env.NODE_ENV !== 'production' && sort != null && !onSortChange) {
    warnOnce(
      { name: 'sort' },
      'onSortChange',
      () =>
        'is given without onSortChange, so the headers cannot change it. Add onSortChange, or give defaultSort instead.',
    );
  }
}

/** Drops keys to leave a place for one more. A key that does not apply takes no place, and stays. */
function withRoomFor(id: string, sort: SortState, { columns, options }: Committed): SortState {
  const { maxKeys = Infinity } = options;
  const ids = activeKeys(sort, columns).map((key) => key.id);
  const dropped = ids.includes(id) ? [] : ids.slice(Math.max(0, maxKeys - 1));
  return sort.filter((key) => !dropped.includes(key.id));
}

/** Functions that keep their identity, and act on the last render that was committed. */
export function createSortActions(
  committed: Committed,
  setOwn: (state: { sort: SortState }) => void,
) {
  /** Where the next action starts: another one in the same event sees the last one's result. */
  let current = committed.sort;
  /** The states that the owner was told of and has not shown yet, oldest first. */
  let unanswered: SortState[] = [];
  let askedAt = 0;

  const setSort: SortActions['setSort'] = (update) => {
    const { columns, options } = committed;
    const asked = stateOf(typeof update === 'function' ? update(current) : update).map(bareKey);
    current = sortInUse(asked, options.defaultSort, columns);
    unanswered = [...stillAwaited(), current];
    askedAt = Date.now();
    setOwn({ sort: asked });
    warnOfUnheardChange(options);
    options.onSortChange?.(asked);
  };
  const stillAwaited = () => (Date.now() - askedAt < PATIENCE ? unanswered : []);

  /** A click that keeps the other keys must also keep the clicks before it. */
  const lastAsked = () => stillAwaited().at(-1) ?? current;

  function toggle(id: string, how?: Parameters<SortActions['toggle']>[1]): void {
    const direction = how?.direction;
    if (direction === null) return setSort(lastAsked().filter((key) => key.id !== id));

    const { options, columns } = committed;
    const column = columnFor(columns, id);
    if (column.sortable === false) return;
    const multi = options.multi !== false && (how?.multi ?? options.multi === 'always');
    const cycle = direction === undefined ? (column.cycle ?? options.cycle) : [direction];
    // A plain click goes by what its header shows.
    const start = multi ? withRoomFor(id, lastAsked(), committed) : current;
    setSort(toggleSort(start, id, { multi, cycle }));
  }

  function flip(): void {
    const [first] = activeKeys(current, committed.columns);
    if (!first) return;
    const direction = opposite(first.direction);
    setSort(current.map((key) => (key.id === first.id ? { ...key, direction } : key)));
  }

  function commit(render: Committed): void {
    const shown = signatureOf(render.sort);
    if (shown !== signatureOf(committed.sort)) {
      // An answer settles what was asked before it. A state that nobody asked for settles all.
      const answered = unanswered.findIndex((sort) => signatureOf(sort) === shown);
      unanswered = answered < 0 ? [] : unanswered.slice(answered + 1);
    }
    committed = render;
    current = render.sort;
  }

  return {
    actions: {
      setSort,
      toggle,
      flip,
      clear: () => setSort(UNSORTED),
      reset: () => setSort(committed.options.defaultSort ?? UNSORTED),
    },
    commit,
  };
}
