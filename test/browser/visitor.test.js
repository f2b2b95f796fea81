import { readFileSync } from 'node:fs';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launch } from '../../scripts/browsers.js';

// What `npm run build:storybook` made, as a visitor gets it.
const stories = Object.keys(JSON.parse(readFileSync('storybook-static/index.json')).entries);
const HAS_DEFAULT_SORT = ['apps-live-data--live-data', 'tables-locales--locales'];

let server;
let browser;
beforeAll(async () => {
  server = await preview({
    configFile: false,
    build: { outDir: 'storybook-static' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  browser = await launch('chrome');
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));

async function visit(path) {
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.setViewport({ width: 900, height: 800 });
  await page.goto(server.resolvedUrls.local[0] + path);
  return { page, errors };
}

const overflowing = (page, selector) =>
  page.$$eval(selector, (elements) =>
    elements
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => element.textContent.slice(0, 40)),
  );

test.each(stories)(
  '%s opens untouched, and fits',
  async (id) => {
    const { page, errors } = await visit(`iframe.html?id=${id}`);
    await page.waitForFunction("window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished'");
    await page.waitForSelector('main :is(td, textarea)', { timeout: 90_000 });
    expect(await page.$$('[data-sort]')).toHaveLength(HAS_DEFAULT_SORT.includes(id) ? 1 : 0);
    const typed = await page.$$eval('main :is(input, textarea)', (fields) =>
      fields.map(({ value }) => value).join(''),
    );
    expect(typed).toBe('');
    expect(await overflowing(page, 'html, div:has(> table)')).toEqual([]);

    await page.setViewport({ width: 375, height: 800 });
    expect(await overflowing(page, 'html, td.number')).toEqual([]);
    expect(errors).toEqual([]);
    await page.close();
  },
  120_000,
);

test('Storybook names the package', async () => {
  const { page } = await visit('');
  await page.waitForSelector('.sidebar-header');
  expect(await page.$eval('.sidebar-header', (header) => header.textContent)).toContain(
    'use-sorted-rows',
  );
});
