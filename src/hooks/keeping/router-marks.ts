import { noteUnseenPush } from './unseen-entries.js';

/** What routers keep in `history.state`, and expect of an entry that they did not make. */
interface Marks {
  /** The Next.js App Router's and Pages Router's. */
  __NA?: unknown;
  __N?: unknown;
  /** React Router's and TanStack Router's count of entries. */
  idx?: unknown;
  __TSR_index?: unknown;
  usr?: unknown;
}

interface PagesRouter {
  asPath: string;
  /** Cancels the page that is loading, if one is. */
  clc: unknown;
  replace(url: string, as: undefined, options: object): Promise<unknown>;
}

interface TanStackRouter {
  state: { status: string };
  subscribe(event: 'onResolved', listener: () => void): () => void;
}

/** Where those two routers can be found. */
interface Globals {
  next?: { router?: PagesRouter };
  __TSR_ROUTER__?: TanStackRouter;
}

const MAX_TRIES = 20;
const RETRY_DELAY = 50;

/** React Native has no history. */
const marks = () => (typeof history === 'undefined' ? null : (history.state as Marks | null));

export const isUnderReactRouter = (): boolean => typeof marks()?.idx === 'number';

/** React Router's `location.state`. */
export const reactRouterState = (): unknown => marks()?.usr;

export const pagesRouter = (): PagesRouter | undefined => (globalThis as Globals).next?.router;

export const tanStackRouter = (): TanStackRouter | undefined =>
  marks()?.__TSR_index === undefined ? undefined : (globalThis as Globals).__TSR_ROUTER__;

/**
 * The App Router follows a change only if it lacks its mark, which it then adds back. It starts to
 * watch after its children's first effects, so a change made there is repeated until it does.
 */
function writeForAppRouter(method: 'pushState' | 'replaceState', url: string, triesLeft: number) {
  const { __NA, ...state } = marks() ?? {};
  window.history[method](state, '', url);
  if (marks()?.__NA) return;
  // Back to an entry without the mark would load the whole page.
  window.history.replaceState({ ...state, __NA }, '');
  const repeat = () => writeForAppRouter('replaceState', window.location.href, triesLeft - 1);
  if (triesLeft) setTimeout(repeat, RETRY_DELAY);
}

/** The Pages Router watches nothing, and on Back trusts its own copy of the address. */
function tellPagesRouter({ search, hash }: URL): void {
  const router = pagesRouter();
  const path = router?.asPath.replace(/[?#].*/, '');
  router
    ?.replace(path + search + hash, undefined, { shallow: true, scroll: false })
    // A newer change cancels this one.
    .catch(() => {});
}

/** Changes the address, with the app's own state and the routers' marks in good order. */
export function writeAddress(url: URL, replace: boolean): void {
  const method = replace ? 'replaceState' : 'pushState';
  let state = marks();
  if (state?.__NA) return writeForAppRouter(method, url.href, MAX_TRIES);
  for (const counter of ['idx', '__TSR_index'] as const) {
    const count = state?.[counter];
    if (!replace && typeof count === 'number') state = { ...state, [counter]: count + 1 };
  }
  window.history[method](state, '', url);
  if (window.location.href !== url.href) return;
  if (!replace && isUnderReactRouter()) noteUnseenPush();
  if (state?.__N) tellPagesRouter(url);
}
