import { isLoadingPage } from './loading-page.js';
import { isUnderReactRouter, marks, pagesRouter } from './router-marks.js';
import { noteUnseenPush } from './unseen-entries.js';

const MAX_TRIES = 20;
const RETRY_DELAY = 50;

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
  function repeat() {
    // A write would cancel a link that was clicked in the meantime.
    if (isLoadingPage()) setTimeout(repeat, RETRY_DELAY);
    else writeForAppRouter('replaceState', window.location.href, triesLeft - 1);
  }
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
