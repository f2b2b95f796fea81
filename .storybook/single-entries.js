/**
 * On arrival at an address with a hash, Storybook adds that address to the history a second time.
 * Back would then seem dead for one press, and Forward would be lost.
 */
export function skipRepeatedEntries() {
  const push = history.pushState.bind(history);
  history.pushState = (state, unused, url) => {
    if (new URL(url, location.href).href !== location.href) push(state, unused, url);
  };
}
