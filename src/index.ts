'use client';

export * from './core/index.js';
export type { AnnouncedKey, StatusProps } from './hooks/headers/announce.js';
export type { ButtonProps, Header, HeaderProps, SortAttributes } from './hooks/headers/headers.js';
export type {
  SortControls,
  SortedRows,
  SortedRowsOptions,
  SortStateOptions,
} from './hooks/types.js';
export { inLanguage, type Language } from './hooks/in-language.js';
export type { SortParam } from './hooks/keeping/sort-param.js';
export { useHold, type Hold, type HoldProps } from './hooks/use-hold.js';
export { useSortParam, type SortParamOptions } from './hooks/use-sort-param.js';
export { useStoredSort, type StoredSortOptions } from './hooks/use-stored-sort.js';
export { useSortState } from './hooks/use-sort-state.js';
export type { CellComparator, CellComparatorOptions } from './hooks/use-cell-comparator.js';
export { useCellComparator, useSortedRows } from './full-hooks.js';
