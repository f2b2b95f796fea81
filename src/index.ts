'use client';

export * from './core/index.js';
export type { AnnouncedKey, StatusProps } from './hooks/announce.js';
export type { ButtonProps, Header, HeaderProps, SortAttributes } from './hooks/headers.js';
export type {
  SortControls,
  SortedRows,
  SortedRowsOptions,
  SortStateOptions,
} from './hooks/types.js';
export { useSortParam, type SortParam, type SortParamOptions } from './hooks/use-sort-param.js';
export { useSortState } from './hooks/use-sort-state.js';
export { useSortedRows } from './full-hook.js';
