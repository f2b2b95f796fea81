import { useEffect, useState } from 'react';
import { createHoldTracker, type HoldProps } from './hold/hold-tracker.js';
import { useRelease } from './hold/use-release.js';

export type { HoldProps };

export interface Hold {
  /** For the `hold` option. */
  hold: boolean;
  /** To spread on the table, or on an element around it. */
  holdProps: HoldProps;
  /** Call it where you set new data, and the rows take their places once. The hold then goes on. */
  release: () => void;
}

/**
 * Keeps rows from jumping away while the visitor works in a table: while the mouse is over its
 * rows, a field in them has focus, or a cell's popup is open. The rows are sorted again when the visitor leaves.
 *
 * @example
 * const { hold, holdProps } = useHold();
 * const { rows } = useSortedRows(guests, ['name'], { hold, getRowId: (guest) => guest.id });
 * return <table {...holdProps}>…</table>;
 */
export function useHold(): Hold {
  const [isHeld, setIsHeld] = useState(false);
  const [{ holdProps, start }] = useState(() => createHoldTracker(setIsHeld));
  useEffect(start, [start]);
  const [isReleased, release] = useRelease();
  return { hold: isHeld && !isReleased, holdProps, release };
}
