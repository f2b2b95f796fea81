import { createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launch } from '../../scripts/browsers.js';
import { sourceAlias } from '../../scripts/source-alias.js';

let server;
beforeAll(async () => {
  server = await createServer({
    configFile: false,
    root: 'test/browser/page',
    cacheDir: `${process.cwd()}/node_modules/.vite/input`,
    resolve: { alias: sourceAlias },
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
});
afterAll(() => server.close());

const ALONE = { changes: ['name'], status: 'Sorted by name ascending', names: 'Abe,Bo,Cleo' };
const ADDED = {
  changes: ['age,name'],
  status: 'Sorted by age ascending, then by name ascending',
  names: 'Bo,Cleo,Abe',
};

describe.each(['chrome', 'firefox'])('in %s', (name) => {
  let browser;
  let page;
  beforeAll(async () => {
    browser = await launch(name);
    page = await browser.newPage();
  });
  afterAll(() => browser?.close());

  async function open(pattern) {
    await page.goto(`${server.resolvedUrls.local[0]}?${pattern}`);
    return page.waitForSelector(pattern);
  }

  describe.each(['th', 'button'])('a %s header', (pattern) => {
    test.each([
      ['click', false],
      ['click', true],
      ['Enter', false],
      ['Enter', true],
      [' ', false],
      [' ', true],
    ])('toggles once on %j (Shift: %s)', async (action, withShift) => {
      const header = await open(pattern);
      // Leaves a caret, from which Shift-click would extend a selection.
      await page.click('p');
      if (action !== 'click') await page.keyboard.press('Tab');
      if (withShift) await page.keyboard.down('Shift');
      await (action === 'click' ? header.click() : page.keyboard.press(action));
      if (withShift) await page.keyboard.up('Shift');
      // Time for a second toggle, or a smooth scroll, to show itself.
      await new Promise((resolve) => setTimeout(resolve, 250));

      const state = await header.evaluate((element) => ({
        changes: window.changes,
        status: document.querySelector('[role=status]').textContent,
        names: Array.from(document.querySelectorAll('td'), (cell) => cell.textContent).join(),
        hasFocus: document.activeElement === element,
        selection: String(getSelection()),
        scrollY,
      }));
      expect(state).toEqual({
        ...(withShift ? ADDED : ALONE),
        hasFocus: true,
        selection: '',
        scrollY: 0,
      });
    });
  });

  test("a header's text can still be selected", async () => {
    const { x, y, width, height } = await (await open('th')).boundingBox();
    await page.mouse.move(x + 1, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width - 2, y + height / 2, { steps: 5 });
    await page.mouse.up();
    expect(await page.evaluate(() => String(getSelection()))).toContain('name');
  });
});
