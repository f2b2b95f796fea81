import { tanStackRouter } from './router-marks.js';
import { writeAddress } from './write-address.js';

/** `pushState` fires no event in some browsers, so hooks tell each other with this one. */
const CHANGE_EVENT = 'use-sorted-rows:change';

/** New values for some parameters. `null` removes one. */
export type ParamChanges = [name: string, text: string | null][];

function watchHistory(onChange: () => void): () => void {
  const { navigation } = window as { navigation?: EventTarget };
  // Routers change the address inside React's commit, where no update may be scheduled.
  const onEntryChange = () => queueMicrotask(onChange);
  const listen = (method: 'addEventListener' | 'removeEventListener') => {
    window[method]('popstate', onChange);
    window[method](CHANGE_EVENT, onChange);
    navigation?.[method]('currententrychange', onEntryChange);
  };
  listen('addEventListener');
  return () => listen('removeEventListener');
}

interface PageAddress {
  subscribe: (onChange: () => void) => () => void;
  read: () => Pick<Location, 'pathname' | 'search'>;
}

/**
 * The address of the page that one table is on. TanStack Router changes the address bar first, and
 * shows the old page until the new one has loaded, so there a new path counts only from then on.
 */
export function createPageAddress(): PageAddress {
  let shown: ReturnType<PageAddress['read']> | undefined;
  return {
    subscribe(onChange) {
      function catchUp() {
        shown = undefined;
        onChange();
      }
      const stops = [watchHistory(onChange), tanStackRouter()?.subscribe('onResolved', catchUp)];
      return () => {
        shown = undefined;
        for (const stop of stops) stop?.();
      };
    },
    read() {
      const { pathname, search } = window.location;
      if (!shown || shown.pathname === pathname || !tanStackRouter()) shown = { pathname, search };
      return shown;
    },
  };
}

/** Edited as text, because `URLSearchParams` would re-encode the other parameters. */
function withParam(pairs: string[], [name, text]: ParamChanges[number]): string[] {
  const isOurs = (pair: string) => new URLSearchParams(pair).has(name);
  const others = pairs.filter((pair) => !isOurs(pair));
  if (text !== null) {
    const pair = new URLSearchParams([[name, text]]).toString().replaceAll('%2C', ',');
    others.splice(pairs.some(isOurs) ? pairs.findIndex(isOurs) : pairs.length, 0, pair);
  }
  return others;
}

/** Whether the browser allowed it: when changes come too fast, Safari throws and Chromium does nothing. */
export function writeParams(changes: ParamChanges, replace: boolean): boolean {
  const url = new URL(window.location.href);
  url.search = changes.reduce(withParam, url.search.slice(1).split('&').filter(Boolean)).join('&');
  try {
    writeAddress(url, replace);
  } catch {
    return false;
  }
  window.dispatchEvent(new Event(CHANGE_EVENT));
  return window.location.href === url.href;
}

/** React Native has no address. */
export const readHash = (): string => (typeof location === 'undefined' ? '' : location.hash);
export const readPath = (): string => (typeof location === 'undefined' ? '' : location.pathname);

/** Puts back a hash that a router dropped. Told of it, a router would scroll there. */
export function restoreHash(hash: string): void {
  if (hash && !readHash())
    window.history.replaceState(window.history.state, '', window.location.href + hash);
}
