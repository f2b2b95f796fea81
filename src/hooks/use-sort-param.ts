import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { formatSort, parseSort } from '../core/state/sort-text.js';
import type { SortState } from '../core/types/columns.js';

export interface SortParam {
  sort: SortState;
  onSortChange: (sort: SortState) => void;
}

/** `pushState` fires no event, so hooks tell each other with this one. */
const CHANGE_EVENT = 'use-sorted-rows:change';

function subscribe(onChange: () => void): () => void {
  const events = ['popstate', CHANGE_EVENT];
  for (const event of events) window.addEventListener(event, onChange);
  return () => {
    for (const event of events) window.removeEventListener(event, onChange);
  };
}

const readParam = (name: string) => new URLSearchParams(window.location.search).get(name) ?? '';

function writeParam(name: string, text: string): void {
  if (text === readParam(name)) return;
  const url = new URL(window.location.href);
  // Edited as text, because `URLSearchParams` would re-encode the other parameters.
  const pairs = url.search.slice(1).split('&').filter(Boolean);
  const isOurs = (pair: string) => new URLSearchParams(pair).has(name);
  const others = pairs.filter((pair) => !isOurs(pair));
  if (text) {
    const pair = new URLSearchParams([[name, text]]).toString().replaceAll('%2C', ',');
    others.splice(pairs.some(isOurs) ? pairs.findIndex(isOurs) : pairs.length, 0, pair);
  }
  url.search = others.join('&');
  window.history.pushState(window.history.state, '', url);
  window.dispatchEvent(new Event(CHANGE_EVENT));
}

/** Keeps the sort in the URL's query. Pass the result as a hook's options. */
export function useSortParam(name = 'sort'): SortParam {
  const text = useSyncExternalStore(
    subscribe,
    () => readParam(name),
    () => '',
  );
  const sort = useMemo(() => parseSort(text), [text]);
  const onSortChange = useCallback((next: SortState) => writeParam(name, formatSort(next)), [name]);
  return useMemo(() => ({ sort, onSortChange }), [sort, onSortChange]);
}
