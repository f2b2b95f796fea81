import { useEffect, useState } from 'react';

/** Which of the demo's own entries in the browser's history this is, from 0. */
const currentStep = (): number => history.state?.demoStep ?? 0;

/**
 * The frame's query, and a way through the entries that the demo added. The site's own entries lie
 * before and after those, so an unguarded `history.back()` would leave the demo.
 */
export function useDemoHistory() {
  const [place, setPlace] = useState({ query: location.search, step: 0, lastStep: 0 });

  useEffect(() => {
    const { pushState, replaceState } = history;
    let lastStep = 0;
    function show() {
      lastStep = Math.max(lastStep, currentStep());
      setPlace({ query: location.search, step: currentStep(), lastStep });
    }
    // Not every browser has an event for these two.
    history.pushState = (state, unused, url) => {
      lastStep = currentStep() + 1;
      pushState.call(history, { ...state, demoStep: lastStep }, unused, url);
      show();
    };
    history.replaceState = (...given) => {
      replaceState.apply(history, given);
      show();
    };
    addEventListener('popstate', show);
    return () => {
      Object.assign(history, { pushState, replaceState });
      removeEventListener('popstate', show);
    };
  }, []);

  const canGo = (by: number) => place.step + by >= 0 && place.step + by <= place.lastStep;
  function go(by: number) {
    if (!canGo(by)) return;
    // The browser moves a moment later, and a second click may come first.
    setPlace({ ...place, step: place.step + by });
    history.go(by);
  }
  return { query: place.query, canGo, go };
}
