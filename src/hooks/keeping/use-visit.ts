import { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { subscribeToNothing } from '../state/subscribe-to-nothing.js';
import { reactRouterState } from './router-marks.js';
import { useAfterNavigation } from './use-after-navigation.js';
import { useBeforePaint } from './use-before-paint.js';
import { useLinkCount } from './use-link-count.js';
import type { Param } from './use-param.js';

/** A sort that applies though the URL does not say so yet, for as long as the URL says `over`. */
interface Unwritten {
  text: string;
  over: string | null;
}

interface Visit {
  /** Goes up when an arrival may have another sort than the one that was rendered. */
  visit: number;
  unwritten: Unwritten | undefined;
  setUnwritten: (unwritten: Unwritten | undefined) => void;
}

/**
 * Gives a visitor who arrives with no parameter the sort from `recall`, and writes it to the URL.
 * They arrive when the table mounts, when a page that was kept alive is shown again, when they
 * follow a link that leaves the table mounted, and when `source` changes.
 */
export function useVisit(source: string, param: Param, recall: () => string | null): Visit {
  const key = `${source} ${useLinkCount(param, recall)}`;

  function recallOver(inUrl: string | null): Unwritten | undefined {
    const text = inUrl === null ? recall() : null;
    return text === null ? undefined : { text, over: null };
  }

  const isHydrated = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  const [visit, setVisit] = useState(0);
  const [renderedKey, setRenderedKey] = useState(key);
  const [unwritten, setUnwritten] = useState(() =>
    isHydrated ? recallOver(param.text) : undefined,
  );
  if (renderedKey !== key) {
    setRenderedKey(key);
    setVisit(visit + 1);
    setUnwritten(recallOver(param.text));
  } else if (unwritten && unwritten.over !== param.text) {
    setUnwritten(undefined);
  }

  // Suspense runs layout effects again too, but only leaving the page ends an ordinary effect.
  const visitedKey = useRef<string>(undefined);

  // Next.js renders a page before it changes the address, so what a render read is only a guess.
  useBeforePaint(() => {
    if (visitedKey.current === key) return;
    const inUrl = param.read();
    const recalled = recallOver(inUrl);
    if (inUrl === param.text && recalled?.text === unwritten?.text) return;
    setUnwritten(recalled);
    setVisit((count) => count + 1);
  }, key);

  const writeLater = useAfterNavigation(() => {
    // A click or a navigation may have settled the sort in the meantime.
    if (unwritten && param.read() === null)
      param.write(unwritten.text, { replace: true, state: reactRouterState() });
  });

  useEffect(() => {
    if (recallOver(param.read())) writeLater();
    visitedKey.current = key;
    return () => (visitedKey.current = undefined);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- it runs once for each arrival
  }, [key]);

  return { visit, unwritten, setUnwritten };
}
