import { useState } from 'react';
import type { SortOrText } from '../../core/types/columns.js';
import type { SortStateOptions } from '../types.js';
import { UNSORTED } from './sort-actions.js';

/** Boxed so that every action renders, which also undoes a change that a controlling owner refuses. */
interface OwnSort {
  /** Left out until there is a default, or something sets the sort. */
  sort?: SortOrText;
}

/** The sort that counts: the app's while it gives one, and otherwise the hook's own. */
export function useOwnSort({
  sort,
  defaultSort,
}: SortStateOptions): [SortOrText, setOwn: (state: OwnSort) => void] {
  const initial: OwnSort = defaultSort?.length ? { sort: defaultSort } : {};
  const [own, setOwn] = useState(initial);
  const isGiven = sort != null;
  const [wasGiven, setWasGiven] = useState(isGiven);
  // The hook's own sort is the last click, which must not come back when the app takes its sort away.
  const hasNewOwner = isGiven !== wasGiven;
  const hasLateDefault = !own.sort && !!initial.sort;
  if (!hasNewOwner && !hasLateDefault) return [sort ?? own.sort ?? UNSORTED, setOwn];

  setWasGiven(isGiven);
  setOwn(initial);
  return [sort ?? initial.sort ?? UNSORTED, setOwn];
}
