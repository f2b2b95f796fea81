import { startTransition, useEffect, useRef, useState } from 'react';
import { isLoadingPage } from './loading-page.js';

const POLL_INTERVAL = 50;

/**
 * Gives a function that asks for `action` to run once no navigation is under way, and not at all if
 * a navigation takes the component away. A change of address before then would cancel the
 * navigation, or land on the next page.
 */
export function useAfterNavigation(action: () => void): () => void {
  const asked = useRef<object>(undefined);
  const [rendered, setRendered] = useState<object>();

  function ask(): void {
    const request = (asked.current = {});
    // A router that has changed the address shows its page in a transition, which goes before this.
    startTransition(() => setRendered(request));
  }

  useEffect(() => {
    if (!rendered || rendered !== asked.current) return undefined;
    if (isLoadingPage()) {
      const timer = setInterval(() => {
        if (!isLoadingPage()) ask();
      }, POLL_INTERVAL);
      return () => clearInterval(timer);
    }
    asked.current = undefined;
    action();
    return undefined;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- it runs once for each request
  }, [rendered]);

  return ask;
}
