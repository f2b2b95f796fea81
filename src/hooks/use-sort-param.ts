import {
  useCallback,
  useInsertionEffect,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { assertOneOf } from '../core/errors.js';
import { formatSort } from '../core/state/sort-text.js';
import type { SortOrText, SortState } from '../core/types/columns.js';
import {
  readHash,
  readParam,
  restoreHash,
  subscribe,
  writeParams,
  type ParamChanges,
} from './keeping/address-bar.js';
import { isUnderReactRouter } from './keeping/router-marks.js';
import { textOf, useSortFromText, type SortParam } from './keeping/sort-param.js';
import { readStored, writeStored, type SortStorage } from './keeping/storage.js';
import { useRecalledSort } from './keeping/use-recalled-sort.js';
import { subscribeToNothing } from './state/subscribe-to-nothing.js';

export interface SortParamOptions {
  /**
   * The state when the URL has no parameter, on the server too.
   * @default []
   */
  defaultSort?: SortOrText | undefined;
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
  /** Also stores each change under this key, and applies it on arrival with no parameter. */
  storageKey?: string | undefined;
  /** @default localStorage */
  storage?: SortStorage | undefined;
}

function withChanges(params: URLSearchParams, changes: ParamChanges): URLSearchParams {
  const next = new URLSearchParams(params);
  for (const [name, text] of changes) {
    if (text === null) next.delete(name);
    else next.set(name, text);
  }
  return next;
}

const paramIn = (router: SortParamOptions['router'], name: string) =>
  router ? router[0].get(name) : readParam(name);

/** Keeps the sort in the URL's query. Pass the result as a hook's options. */
export function useSortParam(name = 'sort', options: SortParamOptions = {}): SortParam {
  const { router, storageKey, storage } = options;
  assertOneOf('useSortParam', 'history', options.history, ['push', 'replace']);
  const defaultText = textOf(options.defaultSort);
  const inAddress = useSyncExternalStore(
    router ? subscribeToNothing : subscribe,
    () => (router ? null : readParam(name)),
    () => null,
  );
  const inUrl = router ? router[0].get(name) : inAddress;
  const arrival = `${name} ${storageKey}`;
  const [recalled, forget] = useRecalledSort(arrival, inUrl, () => {
    if (storageKey === undefined || paramIn(router, name) !== null) return null;
    const stored = readStored(storageKey, storage);
    return stored === null || textOf(stored) === defaultText ? null : textOf(stored);
  });
  const written = inUrl ?? defaultText;
  // A sort that the browser refused to write still applies, until the URL says something new.
  const [refused, setRefused] = useState<{ text: string; over: string }>();
  if (refused && refused.over !== written) setRefused(undefined);
  const text = refused?.text ?? recalled ?? written;

  const latest = useRef({ options, defaultText });
  useInsertionEffect(() => void (latest.current = { options, defaultText }));
  /** The last text given to a router, which may not have arrived yet. */
  const asked = useRef<{ text: string; over: string; hash: string }>(undefined);

  const write = useCallback(
    (text: string, replace: boolean, resetParams: readonly string[] = []) => {
      const { options, defaultText } = latest.current;
      const { router } = options;
      const over = paramIn(router, name) ?? defaultText;
      const change = { text, over };
      const changes: ParamChanges = resetParams.map((param) => [param, null]);
      changes.push([name, text === defaultText ? null : text]);

      if (!router) {
        setRefused(text === over || writeParams(changes, replace) ? undefined : change);
      } else if (text !== over || (asked.current?.over === over && asked.current.text !== over)) {
        asked.current = { ...change, hash: readHash() };
        const stayPut = isUnderReactRouter() && { preventScrollReset: true };
        router[1](withChanges(router[0], changes), { replace, ...stayPut });
      }
    },
    [name],
  );

  const onSortChange = useCallback(
    (sort: SortState) => {
      const { history, resetParams, storageKey, storage } = latest.current.options;
      const text = formatSort(sort);
      if (storageKey !== undefined) {
        writeStored(storageKey, text, storage);
        forget(arrival);
      }
      write(text, history === 'replace', resetParams);
    },
    [write, forget, arrival],
  );

  useEffect(() => {
    if (recalled !== null) write(recalled, true);
  }, [recalled, write]);

  useEffect(() => {
    if (asked.current?.text !== written) return;
    restoreHash(asked.current.hash);
    asked.current.hash = '';
  }, [written]);

  return useSortFromText(text, onSortChange, options.defaultSort);
}
