import { writeAddress } from './router-marks.js';

/** `pushState` fires no event in some browsers, so hooks tell each other with this one. */
const CHANGE_EVENT = 'use-sorted-rows:change';

/** New values for some parameters. `null` removes one. */
export type ParamChanges = [name: string, text: string | null][];

export function subscribe(onChange: () => void): () => void {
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

export const readParam = (name: string): string | null =>
  new URLSearchParams(window.location.search).get(name);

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

/** Whether the browser allowed it: Safari refuses when changes come too fast. */
export function writeParams(changes: ParamChanges, replace: boolean): boolean {
  const url = new URL(window.location.href);
  url.search = changes.reduce(withParam, url.search.slice(1).split('&').filter(Boolean)).join('&');
  try {
    writeAddress(url, replace);
  } catch {
    return false;
  }
  window.dispatchEvent(new Event(CHANGE_EVENT));
  return true;
}

/** React Native has no address. */
export const readHash = (): string => (typeof location === 'undefined' ? '' : location.hash);

/** Puts back a hash that a router dropped. Told of it, a router would scroll there. */
export function restoreHash(hash: string): void {
  if (hash && !readHash())
    window.history.replaceState(window.history.state, '', window.location.href + hash);
}
