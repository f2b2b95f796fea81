import { useEffect, useRef, useState } from 'react';
import { useBeforePaint } from './use-before-paint.js';
import type { Param } from './use-param.js';

/** React Native has none of these, and older browsers have no `navigation`. */
const browser = globalThis as {
  navigation?: { canGoForward: boolean; entries(): { key: string }[] };
  history?: History;
  event?: Event;
};

/** It changes when an entry is added, and not when one is replaced or returned to. */
const newestEntry = () => browser.navigation?.entries().at(-1)?.key ?? browser.history?.length;

/** React may render a step back before our listener has heard of it. */
const isSteppingBack = () => browser.navigation?.canGoForward || browser.event?.type === 'popstate';

/**
 * Counts the links that take a mounted table to an address without its parameter, while there is a
 * sort to recall. A link adds an entry to the history. Back does not, and nor does an app that
 * removes the parameter by itself, which would otherwise be undone for ever.
 */
export function useLinkCount({ text, path }: Param, recall: () => string | null): number {
  const [count, setCount] = useState(0);
  const knownEntry = useRef<unknown>(undefined);

  useBeforePaint(
    () => {
      const entry = newestEntry();
      const isByLink = entry !== (knownEntry.current ?? entry) && !isSteppingBack();
      knownEntry.current = entry;
      if (isByLink && text === null && recall() !== null) setCount(count + 1);
    },
    text === null ? path : `?${text}`,
  );

  useEffect(() => {
    const noteEntry = () => (knownEntry.current = newestEntry());
    globalThis.addEventListener?.('popstate', noteEntry);
    return () => globalThis.removeEventListener?.('popstate', noteEntry);
  }, []);

  return count;
}
