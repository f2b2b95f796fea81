/** Runs in the page. It records the rows and the status in each frame that shows a table. */
export function recordFrames() {
  const shown = (selector) =>
    [...document.querySelectorAll(selector)]
      .filter((element) => element.checkVisibility())
      .map((element) => element.textContent);
  window.seen = new Set();
  (function record() {
    if (shown('td').length) window.seen.add(`${shown('td')} ${shown('[role=status]')}`.trim());
    requestAnimationFrame(record);
  })();
}

/** The orders of the rows in those frames, once a few more have been painted. */
export const ordersSeen = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    return [...new Set([...window.seen].map((text) => text.split(' ')[0]))];
  });
