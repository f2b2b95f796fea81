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

/** React Native has no history. */
export const marks = (): Marks | null =>
  typeof history === 'undefined' ? null : (history.state as Marks | null);

export const isUnderReactRouter = (): boolean => typeof marks()?.idx === 'number';

/** React Router's `location.state`. */
export const reactRouterState = (): unknown => marks()?.usr;

export const pagesRouter = (): PagesRouter | undefined => (globalThis as Globals).next?.router;

export const tanStackRouter = (): TanStackRouter | undefined =>
  marks()?.__TSR_index === undefined ? undefined : (globalThis as Globals).__TSR_ROUTER__;
