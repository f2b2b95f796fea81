import { useCallback, useEffect, useRef } from 'react';
import { readHash, restoreHash, type ParamChanges } from './address-bar.js';
import { isUnderReactRouter } from './router-marks.js';

export type Router = readonly [
  params: URLSearchParams,
  setParams: (next: URLSearchParams, options: { replace: boolean }) => unknown,
];

interface Request {
  /** The sort that is asked for. */
  text: string;
  /** The sort that the router had at the time. */
  over: string;
  changes: ParamChanges;
  replace: boolean;
  state: unknown;
}

/** A router that has not answered in this many milliseconds is taken to have refused. */
const PATIENCE = 2000;

/**
 * The changes that each table has asked for and not yet seen. Until they arrive, the router's
 * parameters are out of date, and another table that built on those alone would undo them.
 */
const onTheWay = /* @__PURE__ */ new Map<object, { changes: ParamChanges; sentAt: number }>();

function withChangesOnTheWay(params: URLSearchParams): URLSearchParams {
  const next = new URLSearchParams(params);
  const recent = [...onTheWay.values()].filter(({ sentAt }) => Date.now() - sentAt < PATIENCE);
  for (const [name, text] of recent.flatMap(({ changes }) => changes)) {
    if (text === null) next.delete(name);
    else next.set(name, text);
  }
  return next;
}

/** Asks a router for a sort, which it may show much later, or never. `written` is the one it has. */
export function useRouterWriter(written: string): (router: Router, request: Request) => void {
  const asked = useRef<Request & { hash: string }>(undefined);

  useEffect(() => {
    if (asked.current?.text === written) {
      restoreHash(asked.current.hash);
      asked.current = undefined;
    }
    return () => void onTheWay.delete(asked);
  }, [written]);

  return useCallback(([params, setParams], request) => {
    const { text, over, changes, replace, state } = request;
    // Asking for the sort that the router has is needed only to cancel one that is on its way.
    const cancelsLast = asked.current?.over === over && asked.current.text !== over;
    if (text === over && !cancelsLast) return;
    asked.current = { ...request, hash: readHash() };
    onTheWay.set(asked, { changes, sentAt: Date.now() });
    const next = withChangesOnTheWay(params);
    // The router has this sort already, so no change will come to say that it arrived.
    if (text === over) onTheWay.delete(asked);
    const stayPut = isUnderReactRouter() && { preventScrollReset: true, state };
    setParams(next, { replace, ...stayPut });
  }, []);
}
