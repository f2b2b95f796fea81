import {
  useCallback,
  useEffect,
  useInsertionEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { canReadEnv, warnOnce } from '../../core/warn.js';
import { subscribeToNothing } from '../state/subscribe-to-nothing.js';
import { createPageAddress, readPath, writeParams, type ParamChanges } from './address-bar.js';
import { isUnderReactRouter } from './router-marks.js';
import { useRouterWriter, type Router } from './use-router-writer.js';

interface WriteOptions {
  replace: boolean;
  resetParams?: readonly string[] | undefined;
  /** For React Router's `location.state`, which a navigation would otherwise empty. */
  state?: unknown;
}

/** One parameter of the URL. The functions are for effects and events, and keep their identity. */
export interface Param {
  /** Its text in this render, or `null` if the URL has none. */
  text: string | null;
  /** The path of the table's page in this render. */
  path: string;
  read: () => string | null;
  /** Gives false if the address could not be changed. The default is written as no parameter. */
  write: (text: string, options: WriteOptions) => boolean;
}

function recommendRouter(): void {
  if (canReadEnv() && process.env.NODE_ENV !== 'production' && isUnderReactRouter()) {
    warnOnce(
      { name: 'useSortParam' },
      'router',
      () =>
        'runs under React Router, whose links, loaders and blockers do not see it change the URL. ' +
        'Pass the option router: useSearchParams().',
    );
  }
}

/** Reads and writes a parameter through the router if there is one, or else in the address bar. */
export function useParam(name: string, router: Router | undefined, defaultText: string): Param {
  const [address] = useState(createPageAddress);
  const subscribe = router ? subscribeToNothing : address.subscribe;
  const readAddress = useCallback(
    () => new URLSearchParams(address.read().search).get(name),
    [address, name],
  );
  const inAddress = useSyncExternalStore(
    subscribe,
    () => (router ? null : readAddress()),
    () => null,
  );
  const path = useSyncExternalStore(
    subscribe,
    () => (router ? readPath() : address.read().pathname),
    () => '',
  );
  const text = router ? router[0].get(name) : inAddress;
  const askRouter = useRouterWriter(text ?? defaultText);

  const latest = useRef({ router, defaultText });
  useInsertionEffect(() => void (latest.current = { router, defaultText }));
  useEffect(() => {
    if (!latest.current.router) recommendRouter();
  }, []);

  const read = useCallback(() => {
    const { router } = latest.current;
    return router ? router[0].get(name) : readAddress();
  }, [name, readAddress]);

  const write = useCallback(
    (text: string, { replace, resetParams = [], state }: WriteOptions) => {
      const { router, defaultText } = latest.current;
      const over = read() ?? defaultText;
      const changes: ParamChanges = resetParams.map((param) => [param, null]);
      changes.push([name, text === defaultText ? null : text]);
      if (router) {
        askRouter(router, { text, over, changes, replace, state });
        return true;
      }
      const isOwnAddress = address.read().pathname === readPath();
      return text === over || (isOwnAddress && writeParams(changes, replace));
    },
    [name, address, read, askRouter],
  );

  return { text, path, read, write };
}
