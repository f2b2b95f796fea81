import { expect } from 'vitest';
import { frameOf } from './site.js';

const SLOWLY = { timeout: 60_000 };

/** Where the visitor is: the site's address, and what its frame shows. */
async function placeIn(page) {
  const { pathname, searchParams, hash } = new URL(page.url());
  const frame = await frameOf(page);
  const shown = await frame.evaluate((hash) => {
    const top = document.getElementById(hash.slice(1))?.getBoundingClientRect().top;
    const headings = [...document.querySelectorAll('main h1')];
    return {
      title: headings.find((heading) => heading.checkVisibility())?.textContent,
      isAtHash: top > -5 && top < innerHeight,
    };
  }, hash);
  return { pathname, path: searchParams.get('path'), hash, ...shown };
}

/** From the site's front page, follows a link of each kind, then Next, and goes all the way back. */
export async function followEveryKindOfLink(page) {
  const frame = await frameOf(page);
  await frame.waitForSelector('.showcase td', { timeout: 120_000 });
  // Only from here: while a cold server is busy, Storybook's own start-up may time out, harmlessly.
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  // A mark that a load of the whole page would wipe.
  await page.evaluate(() => (window.isFirstLoad = true));
  const expectPlace = (place) => expect.poll(() => placeIn(page), SLOWLY).toMatchObject(place);
  const trail = [];

  async function follow(selector) {
    const from = await placeIn(page);
    const link = await frame.waitForSelector(selector);
    // What a new tab would open.
    const target = new URL(await link.evaluate(({ href }) => href));
    expect(target.pathname).toBe('/');
    const path = target.searchParams.get('path');
    // A real click could miss, while the page is still gliding to a heading.
    await link.evaluate((link) => link.click());
    await expectPlace({
      pathname: '/',
      path,
      hash: target.hash,
      isAtHash: Boolean(target.hash),
      title: path === from.path ? from.title : expect.toSatisfy((now) => now && now !== from.title),
    });
    trail.push(from);
  }

  await follow('.showcase ::-p-text(Get started)');
  await follow('.manual p a[href$="docs-admin-table--docs"]');
  await follow('.manual p a[href*="docs-url--docs#"]');
  await follow('.manual p a[href$="docs-url--docs#tanstack-router"]');
  await follow('.contents li:last-child a');
  await follow('.turns a:last-child');

  for (const place of trail.toReversed()) {
    await page.evaluate(() => history.back());
    await expectPlace(place);
  }
  expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
  expect(errors).toEqual([]);
}
