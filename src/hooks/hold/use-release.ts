import { useCallback, useDeferredValue, useEffect, useState, useSyncExternalStore } from 'react';
import { createStore } from '../state/create-store.js';

/** Stores such as TanStack Query's tell React of new data from a timer or a frame. In milliseconds. */
const STORE_DELAY = 30;

/** A pointer's click is left out: it may end the very press, such as a drop, that released. */
const isNewPress = (event: MouseEvent) => event.type === 'pointerdown' || event.detail === 0;
const PRESS_EVENTS = ['pointerdown', 'click'] as const;

/**
 * Each call adds to two counters: an external store, which renders at once, and React state, which
 * waits for a transition. So a form's action releases for its optimistic rows, and again for its
 * final ones.
 */
function useCallCount(): [count: number, call: () => void] {
  const [{ read, write, subscribe }] = useState(() => createStore(0));
  const atOnce = useSyncExternalStore(subscribe, read, read);
  const [withState, setWithState] = useState(0);
  const call = useCallback(() => {
    write(read() + 1);
    setWithState((count) => count + 1);
  }, [read, write]);
  return [atOnce + withState, call];
}

/**
 * A release lasts until the data that was set with it must be on screen: a store has had time to
 * hand it over, and React has finished its deferred renders.
 */
export function useRelease(): [isReleased: boolean, release: () => void] {
  // Each new count passes through these four values in turn.
  const [asked, release] = useCallCount();
  const [afterStores, setAfterStores] = useState(0);
  // This catches up in the same render as the app's own deferred values, or a later one.
  const afterRenders = useDeferredValue(afterStores);
  const [ended, setEnded] = useState(0);
  const isReleased = asked !== ended;

  useEffect(() => {
    if (!isReleased) return;
    const end = () => setEnded(asked);
    if (afterRenders === asked) return end();
    const timer = setTimeout(() => setAfterStores(asked), STORE_DELAY);
    // What the next press changes must be held, however soon it comes.
    const onPress = (event: MouseEvent) => isNewPress(event) && end();
    // React Native has no such events.
    for (const type of PRESS_EVENTS) globalThis.addEventListener?.(type, onPress, true);
    return () => {
      clearTimeout(timer);
      for (const type of PRESS_EVENTS) globalThis.removeEventListener?.(type, onPress, true);
    };
  }, [isReleased, asked, afterRenders]);

  return [isReleased, release];
}
