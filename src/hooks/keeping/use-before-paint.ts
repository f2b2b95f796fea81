import { useImperativeHandle } from 'react';

const ignoreHandle = () => {};

/**
 * A layout effect. React 18 warns of `useLayoutEffect` in a server render, which cannot be told by
 * a missing `document` under jsdom. `useImperativeHandle` runs at the same moment, and is silent.
 */
export function useBeforePaint(effect: () => void, key: string): void {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- it runs once for each key
  useImperativeHandle(ignoreHandle, effect, [key]);
}
