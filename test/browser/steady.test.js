import { describe, expect, test } from 'vitest';
import { BROWSERS, servePage, withPage } from './support.js';

const addressOf = servePage();
const pause = () => new Promise((resolve) => setTimeout(resolve, 150));

describe.each(BROWSERS)('in %s', (name) => {
  let page;
  withPage(name, (opened) => (page = opened));

  async function open(options) {
    await page.goto(addressOf(`steady.html?${new URLSearchParams(options)}`));
    await page.waitForSelector('[data-sortable]');
  }
  const directions = () =>
    page.evaluate(() =>
      Array.from(document.querySelectorAll('[data-sort]'), (cell) => cell.dataset.sort).join(),
    );
  async function sortBy(sort, shown) {
    await page.evaluate((text) => window.setSort(text), sort);
    await expect.poll(directions).toBe(shown);
    await pause();
  }
  const boxOf = (selector) =>
    page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());

  test.each(['th', 'divs'])('a sort leaves a page of %s scrolled where it was', async (pattern) => {
    await open({ pattern });
    await page.evaluate(() => scrollTo(0, 3000));
    await pause();
    await sortBy('first', 'asc');
    await sortBy('-first', 'desc');
    expect(await page.evaluate(() => scrollY)).toBe(3000);
  });

  test.each([
    { pattern: 'th' },
    { pattern: 'th', side: 'start' },
    { pattern: 'th', dir: 'rtl' },
    { pattern: 'button' },
  ])('a column keeps its width under any sort, with %j', async (options) => {
    await open(options);
    const { width } = await boxOf('th');
    for (const [sort, shown] of [
      ['first', 'asc'],
      ['-first', 'desc'],
      ['second,-first', 'desc,asc'],
    ]) {
      await sortBy(sort, shown);
      expect((await boxOf('th')).width).toBeCloseTo(width, 1);
    }
  });

  test.each(['dropdown', 'dropdown from the label'])(
    'a click on the first item of a %s does not sort',
    async (extra) => {
      await open({ extra });
      await page.click('#item');
      await pause();
      expect(await directions()).toBe('');
    },
  );

  test('a press that slips off a checkbox does not sort, and the next click does', async () => {
    await open({ extra: 'checkbox' });
    const { right, top } = await boxOf('input');
    const [x, y] = [Math.floor(right) - 1, Math.round(top + 6)];
    for (const [start, shown] of [
      [x, ''],
      [x + 3, 'asc'],
    ]) {
      await page.mouse.move(start, y);
      await page.mouse.down();
      await page.mouse.move(x + 3, y);
      await page.mouse.up();
      await pause();
      expect(await directions()).toBe(shown);
    }
  });
});
