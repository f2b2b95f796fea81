import { indexColumns } from '../../core/state/columns.js';
import type { AnyColumn, SortOrText } from '../../core/types/columns.js';
import { canReadEnv, warnOnce } from '../../core/warn.js';
import { stateOf } from './sort-actions.js';

/** A table with no columns yet is still loading them. */
export function warnOfUnknownDefault(
  defaultSort: SortOrText | undefined,
  columns: readonly AnyColumn[],
): void {
  if (canReadEnv() && process.env.NODE_ENV !== 'production' && defaultSort && columns.length) {
    const ids = [...indexColumns(columns).keys()];
    for (const { id } of stateOf(defaultSort)) {
      warnOnce(
        { name: id },
        'defaultSort',
        () =>
          !ids.includes(id) &&
          `is in defaultSort but is no column, so it is skipped until one has that id. Add the column, or use one of: ${ids.join(', ')}.`,
      );
    }
  }
}
