import { useMemo } from 'react';
import { validKeys } from '../core/state/valid-keys.js';
import type { SortState } from '../core/types/columns.js';
import { canReadEnv, warnOnce } from '../core/warn.js';

/** States often come from storage, so an entry that is no key is skipped. */
export function useValidSort(given: SortState): SortState {
  const sort = useMemo(() => validKeys(given), [given]);
  if (canReadEnv && process.env.NODE_ENV !== 'production' && sort !== given) {
    const text = JSON.stringify(given, (_, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    );
    warnOnce(
      { name: 'sort', value: text },
      'state',
      () => `is ${text}. Entries that are not { id, direction: 'asc' | 'desc' } are skipped.`,
    );
  }
  return sort;
}
