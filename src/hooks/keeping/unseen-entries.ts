// React Router counts history entries, and misses those that we push. To it, a step back among them
// is a step of 0, and a blocker undoes that with `history.go(0)`, which reloads the page. Since the
// router never left its own entry, such steps are kept from it.

interface Entry {
  idx?: unknown;
  key?: unknown;
}

/** The router's own entry is at `first`, and ours follow it. They all have its key. */
let run: { first: number; key: unknown } | undefined;
let isWatching = false;

function watchHistory(onHiddenStep: () => void): void {
  // No event tells of the router's own changes, after which it knows where it is.
  for (const method of ['pushState', 'replaceState'] as const) {
    const write = history[method];
    history[method] = (state: Entry | null, ...rest) => {
      if (state?.key !== run?.key) run = undefined;
      write.call(history, state, ...rest);
    };
  }
  function onStep(event: PopStateEvent): void {
    const { idx, key } = Object(event.state) as Entry;
    if (run && key === run.key && Number(idx) >= run.first) {
      event.stopImmediatePropagation();
      onHiddenStep();
    } else run = undefined;
  }
  addEventListener('popstate', onStep, true);
}

/** Call this before pushing an entry that React Router will not see. */
export function noteUnseenPush(onHiddenStep: () => void): void {
  const { idx, key } = history.state as Entry;
  run ??= { first: Number(idx), key };
  if (!isWatching) watchHistory(onHiddenStep);
  isWatching = true;
}
