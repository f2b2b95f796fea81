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
}

function withChanges(params: URLSearchParams, changes: ParamChanges): URLSearchParams {
  const next = new URLSearchParams(params);
  for (const [name, text] of changes) {
    if (text === null) next.delete(name);
    else next.set(name, text);
  }
  return next;
}

/** Keeps the sort in the URL's query. Pass the result as a hook's options. */
export function useSortParam(name = 'sort', options: SortParamOptions = {}): SortParam {
  const { router } = options;
  assertOneOf('useSortParam', 'history', options.history, ['push', 'replace']);
  const defaultText = textOf(options.defaultSort);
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
  const asked = useRef<{ text: string; over: string; hash: string }>(undefined);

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
        asked.current = { ...change, hash: readHash() };
        const stayPut = isUnderReactRouter() && { preventScrollReset: true };
        router[1](withChanges(router[0], changes), { replace, ...stayPut });
      }
    },
    [name],
  );

  useEffect(() => {
    if (asked.current?.text !== written) return;
    restoreHash(asked.current.hash);
    asked.current.hash = '';
  }, [written]);

  return useSortFromText(text, onSortChange, options.defaultSort);
}
