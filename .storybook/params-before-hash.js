/**
 * Storybook writes its parameters after an address's hash, as in `#pins&globals=theme:dark`. The
 * section would not be found, and a reload would lose the colour scheme.
 */
export function keepParamsBeforeHash() {
  for (const method of ['pushState', 'replaceState']) {
    const write = history[method].bind(history);
    history[method] = (state, unused, url) =>
      write(state, unused, url && String(url).replace(/(#[^&]*)(&.*)/, '$2$1'));
  }
}
