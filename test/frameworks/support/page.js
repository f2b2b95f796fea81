import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launch } from '../../../scripts/browsers.js';

/** Starts a browser for the tests around it, and gives a function that opens a page. */
export function withBrowser(name, options) {
  let browser;
  let page;
  beforeAll(async () => void (browser = await launch(name, options)));
  const complaints = [];
  // A test that expects a complaint takes it out of the list.
  afterEach(async () => {
    page = await page?.close();
    expect(complaints.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (url) => {
    page = await browser.newPage();
    page.on(
      'console',
      (message) => /warn|error/.test(message.type()) && complaints.push(message.text()),
    );
    page.on('pageerror', (error) => complaints.push(error.message));
    // The first page waits for Vite to bundle every library.
    await page.goto(url, { timeout: 90_000 });

    const textOf = (selector) =>
      page.$$eval(selector, (all) => all.map((one) => one.textContent).join());
    const eventually = (read) => expect.poll(read, { timeout: 15_000 });
    async function click(text, { shift } = {}) {
      const element = await page.waitForSelector(`::-p-xpath(//body//*[text()="${text}"])`);
      // React marks the elements that it has taken over.
      await page.waitForFunction(
        (one) => Object.keys(one).some((key) => key.startsWith('__react')),
        {},
        element,
      );
      if (shift) await page.keyboard.down('Shift');
      await element.click();
      if (shift) await page.keyboard.up('Shift');
    }
    return {
      page,
      complaints,
      click,
      textOf,
      expectText: (selector, text) => eventually(() => textOf(selector)).toBe(text),
      expectRows: (names) =>
        eventually(() =>
          textOf('tbody td:first-child, [role=cell]:first-child, li, [role=listitem]'),
        ).toBe(names),
      expectPlace: (place) =>
        eventually(() => page.evaluate(() => [location.hash, Math.round(scrollY)])).toEqual(place),
      expectQuery: (query) =>
        eventually(() => page.evaluate(() => decodeURIComponent(location.search))).toBe(query),
    };
  };
}
