import { useCallback, useEffect, useState } from 'react';
import { createHoldTracker, type HoldProps } from './table/hold-tracker.js';

export type { HoldProps };

export interface Hold {
  /** For the `hold` option. */
  hold: boolean;
  /** To spread on the table, or on an element around it. */
  holdProps: HoldProps;
  /** Lets the rows take their places once, with the data set in the same event. The hold goes on. */
  release: () => void;
}

/** Holds a table's rows in their places while the mouse or the focus is in it, or in a cell's popup. */
export function useHold(): Hold {
  const [isHeld, setIsHeld] = useState(false);
  const [{ holdProps, start }] = useState(() => createHoldTracker(setIsHeld));
  useEffect(start, [start]);

  const [isReleased, setIsReleased] = useState(false);
  const release = useCallback(() => setIsReleased(true), []);
  useEffect(() => {
    // eslint-disable-next-line react-hooks/set-state-in-effect -- the new order must be on screen before it is held
    if (isReleased) setIsReleased(false);
  }, [isReleased]);

  return { hold: isHeld && !isReleased, holdProps, release };
}
