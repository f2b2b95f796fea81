import { useMemo } from 'react';
import { formatSort, parseSort, stateOf } from '../../core/state/sort-text.js';
import type { SortOrText, SortState } from '../../core/types/columns.js';
import { markVisit } from './visits.js';

/** A sort that is kept outside React. Pass it as a hook's options. */
export interface SortParam {
  sort: SortState;
  onSortChange: (sort: SortState) => void;
  defaultSort?: SortState;
}

export const textOf = (sort: SortOrText | undefined): string => formatSort(stateOf(sort));

/** Unless a default was given, spreading the result must not overwrite an app's own. */
export function useSortFromText(
  text: string,
  onSortChange: SortParam['onSortChange'],
  givenDefault: SortOrText | undefined,
  visit = 0,
): SortParam {
  const enumerable = givenDefault !== undefined;
  const defaultText = textOf(givenDefault);
  const sort = useMemo(() => markVisit(parseSort(text), visit), [text, visit]);
  const value = useMemo(() => parseSort(defaultText), [defaultText]);
  return useMemo(
    () => Object.defineProperty({ sort, onSortChange }, 'defaultSort', { value, enumerable }),
    [sort, onSortChange, value, enumerable],
  );
}
