import { startTransition, useEffect, useInsertionEffect, useRef, useState } from 'react';
import { isLoadingPage } from './router-marks.js';

const RETRY_DELAY = 50;

/**
 * Gives a function that asks for `action` to run once no navigation is under way, and not at all if
 * the navigation takes the component away. A change of address before then would cancel it.
 */
export function useAfterNavigation(action: () => void): () => void {
  const [granted, setGranted] = useState<object>();
  const asked = useRef<object>(undefined);
  const latestAction = useRef(action);
  useInsertionEffect(() => void (latestAction.current = action));

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    function attempt() {
      if (!granted || granted !== asked.current) return;
      if (isLoadingPage()) return void (timer = setTimeout(attempt, RETRY_DELAY));
      asked.current = undefined;
      latestAction.current();
    }
    attempt();
    return () => clearTimeout(timer);
  }, [granted]);

  return () => {
    const request = (asked.current = {});
    // Routers navigate in a transition, and React finishes this one together with theirs.
    startTransition(() => setGranted(request));
  };
}
