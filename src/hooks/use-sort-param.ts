import {
  useCallback,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { assertOneOf } from '../core/errors.js';
import { formatSort, parseSort } from '../core/state/sort-text.js';
import { validKeysOrWarn } from '../core/state/valid-keys.js';
import type { SortState } from '../core/types/columns.js';
import { readParam, subscribe, writeParams, type ParamChanges } from './address-bar.js';
import { subscribeToNothing } from './subscribe-to-nothing.js';

export interface SortParamOptions {
  /**
   * The state when the URL has no parameter, on the server too.
   * @default []
   */
  defaultSort?: SortState | undefined;
  /** @default 'push' */
  history?: 'push' | 'replace' | undefined;
  /**
   * Parameters dropped when the sort changes, such as `['page']`.
   * @default []
   */
  resetParams?: readonly string[] | undefined;
  /** Lets a router own the URL. It is the pair that React Router's `useSearchParams` returns. */
  router?:
    | readonly [
        params: URLSearchParams,
        setParams: (next: URLSearchParams, options: { replace: boolean }) => unknown,
      ]
    | undefined;
}

export interface SortParam {
  sort: SortState;
  onSortChange: (sort: SortState) => void;
  defaultSort?: SortState;
}

function withChanges(params: URLSearchParams, changes: ParamChanges): URLSearchParams {
  const next = new URLSearchParams(params);
  for (const [name, text] of changes) {
    if (text === null) next.delete(name);
    else next.set(name, text);
  }
  return next;
}

/** Unless a default was given here, spreading the result must not overwrite an app's own. */
const withDefault = (param: SortParam, value: SortState, isGiven: boolean): SortParam =>
  Object.defineProperty(param, 'defaultSort', { value, enumerable: isGiven });

/** Keeps the sort in the URL's query. Pass the result as a hook's options. */
export function useSortParam(name = 'sort', options: SortParamOptions = {}): SortParam {
  const { router } = options;
  assertOneOf('useSortParam', 'history', options.history, ['push', 'replace']);
  const hasDefault = options.defaultSort !== undefined;
  const defaultText = formatSort(validKeysOrWarn(options.defaultSort));
  const inAddress = useSyncExternalStore(
    router ? subscribeToNothing : subscribe,
    () => (router ? null : readParam(name)),
    () => null,
  );
  const written = (router ? router[0].get(name) : inAddress) ?? defaultText;
  // A sort that the browser refused to write still applies, until the URL says something new.
  const [refused, setRefused] = useState<{ text: string; over: string }>();
  if (refused && refused.over !== written) setRefused(undefined);
  const text = refused?.text ?? written;

  const latest = useRef({ options, defaultText });
  useInsertionEffect(() => void (latest.current = { options, defaultText }));
  /** The last text given to a router, which may not have arrived yet. */
  const asked = useRef<{ text: string; over: string }>(undefined);

  const onSortChange = useCallback(
    (sort: SortState) => {
      const { options, defaultText } = latest.current;
      const { router, history, resetParams = [] } = options;
      const replace = history === 'replace';
      const over = (router ? router[0].get(name) : readParam(name)) ?? defaultText;
      const change = { text: formatSort(sort), over };
      const changes: ParamChanges = resetParams.map((param) => [param, null]);
      changes.push([name, change.text === defaultText ? null : change.text]);

      if (!router) {
        setRefused(change.text === over || writeParams(changes, replace) ? undefined : change);
      } else if (
        change.text !== over ||
        (asked.current?.over === over && asked.current.text !== over)
      ) {
        asked.current = change;
        router[1](withChanges(router[0], changes), { replace });
      }
    },
    [name],
  );

  const sort = useMemo(() => parseSort(text), [text]);
  const defaultSort = useMemo(() => parseSort(defaultText), [defaultText]);
  return useMemo(
    // eslint-disable-next-line react-hooks/refs -- this only passes `onSortChange` on
    () => withDefault({ sort, onSortChange }, defaultSort, hasDefault),
    [sort, onSortChange, defaultSort, hasDefault],
  );
}
