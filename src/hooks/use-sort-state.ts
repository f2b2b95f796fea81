import { useInsertionEffect, useMemo, useState, useSyncExternalStore } from 'react';
import {
  activeKeys,
  bareKey,
  indexColumns,
  signatureOf,
  type ActiveKey,
  type ColumnsById,
} from '../core/state/columns.js';
import { stateOf } from '../core/state/sort-text.js';
import type { AnyColumn, InferFrom } from '../core/types/columns.js';
import {
  announceInEnglish,
  ENGLISH_HINT,
  statusPropsOf,
  type AnnouncedKey,
} from './headers/announce.js';
import { headersFor } from './headers/headers.js';
import { spokenLabel } from './headers/label-text.js';
import { visitOf } from './keeping/visits.js';
import type { IdOf } from './table/inline-columns.js';
import { sortInUse, warnOfIdleDefault } from './state/default-sort.js';
import { createSortActions } from './state/sort-actions.js';
import { subscribeToNothing } from './state/subscribe-to-nothing.js';
import { useOwnSort } from './state/use-own-sort.js';
import type { SortControls, SortStateOptions } from './types.js';

/**
 * Whether the value has ever differed from its first. One that arrives with hydration, or with
 * a new visit to the page, is the first.
 */
function useHasChanged(value: string, visit: number | undefined): boolean {
  const isHydrated = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );
  const [first, setFirst] = useState({ value, isHydrated, visit, hasChanged: false });
  const isNewVisit = visit !== undefined && visit !== (first.visit ?? 0);
  if (first.isHydrated !== isHydrated || isNewVisit)
    setFirst({ value, isHydrated, visit, hasChanged: false });
  else if (!first.hasChanged && first.value !== value) setFirst({ ...first, hasChanged: true });
  return first.hasChanged;
}

/** Keeps a value's identity while its JSON stays the same, as it is made of things written inline. */
function useSteady<Value>(value: Value): Value {
  const json = JSON.stringify(value);
  return useMemo(() => JSON.parse(json) as Value, [json]);
}

const withLabel = ({ id, direction, column }: ActiveKey): AnnouncedKey => ({
  id,
  label: spokenLabel(column.label, id),
  direction,
});

/** `useSortState`, with the keys that rows are to be sorted by, and the columns. */
export function useSortControls(
  columns: readonly AnyColumn[],
  options: SortStateOptions,
): [SortControls, ActiveKey[], ColumnsById] {
  const { cycle, disabled, defaultSort, announce = announceInEnglish } = options;
  // No English enters a translated page.
  const hint = options.hint ?? (options.announce ? undefined : ENGLISH_HINT);
  const byId = useMemo(() => indexColumns(columns), [columns]);
  const [given, setOwn] = useOwnSort(options);
  const asked = useMemo(() => stateOf(given), [given]);
  const inUse = sortInUse(asked, defaultSort, byId);
  const steady = useSteady(inUse.map(bareKey));
  const sort = inUse === asked ? asked : steady;
  const render = { sort, columns: byId, options };
  const [{ actions, commit }] = useState(() => createSortActions(render, setOwn));
  // An insertion effect runs before any layout effect can act, and is silent on the server.
  useInsertionEffect(() => commit(render));

  const keys = useMemo(() => activeKeys(sort, byId), [sort, byId]);
  const headers = useMemo(
    () => headersFor(byId, keys, { cycle, hint, disabled }, actions.toggle),
    [byId, keys, cycle, hint, disabled, actions],
  );
  const sortedBy = useSteady(keys.map(withLabel));
  const hasChanged = useHasChanged(signatureOf(asked), visitOf(asked));
  const announcement = hasChanged ? announce(keys.map(withLabel)) : '';
  const statusProps = statusPropsOf(announcement);
  return [{ sort, sortedBy, ...actions, ...headers, announcement, statusProps }, keys, byId];
}

/**
 * Keeps a table's sort and gives its headers their props, but sorts no rows. Use it when a server
 * does the sorting.
 * @example
 * const { sort, header, statusProps } = useSortState(['name', 'size'], { defaultSort: 'name' });
 * const request = { method: 'POST', body: JSON.stringify({ sort }) };
 */
export function useSortState<const Columns extends readonly AnyColumn[]>(
  // With `Columns` itself as the type, an editor would find no docs for the options of a column.
  columns: readonly AnyColumn[] | InferFrom<Columns, Columns>,
  options?: SortStateOptions<IdOf<Columns[number]>>,
): SortControls<IdOf<Columns[number]>, IdOf<Columns[number]>>;
export function useSortState(
  columns: readonly AnyColumn[],
  options: SortStateOptions = {},
): SortControls {
  const [controls, , byId] = useSortControls(columns, options);
  warnOfIdleDefault(options.defaultSort, byId);
  return controls;
}
