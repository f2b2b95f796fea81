import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pages } from '../../scripts/pages.js';
import { frameOf, serveSite } from './site.js';

// What `npm run build:storybook` made, as a visitor gets it.
const entries = Object.values(JSON.parse(readFileSync('storybook-static/index.json')).entries);
const [stories, docs] = ['story', 'docs'].map((type) =>
  entries.filter((entry) => entry.type === type).map(({ id }) => id),
);
const FRONT_PAGE = 'sort-any-column--sort-any-column';
const EDITABLE = 'apps-editable-table--editable-table';
const ADMIN = 'demos-admin-table--admin';
const HAS_DEFAULT_SORT = [
  FRONT_PAGE,
  ADMIN,
  'apps-league-table--league',
  'apps-live-data--live-data',
  'tables-locales--locales',
  EDITABLE,
];

const visit = serveSite();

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
    await page.waitForSelector('main :is(td, li)', { timeout: 90_000 });
    expect(await page.$$('[data-sort]')).toHaveLength(HAS_DEFAULT_SORT.includes(id) ? 1 : 0);
    const typed = await page.$$eval('main :is(input:not([type=checkbox]), textarea)', (fields) =>
      fields.map(({ value }) => value).join(''),
    );
    expect(typed === '').toBe(![FRONT_PAGE, EDITABLE].includes(id));
    expect(await overflowing(page, 'html, div:has(> table)')).toEqual([]);

    await page.setViewport({ width: 375, height: 800 });
    expect(await overflowing(page, 'html, td.number')).toEqual([]);
    expect(errors).toEqual([]);
    await page.close();
  },
  120_000,
);

test("with sort.css, a click on a button's arrow sorts, and only several keys show priorities", async () => {
  const { page } = await visit('iframe.html?id=tables-button-pattern--button-pattern');
  await page.waitForSelector('th button');
  async function clickArrow(column) {
    const { x, y, width, height } = await (
      await page.$(`th:nth-child(${column}) button`)
    ).boundingBox();
    await page.mouse.click(x + width + 8, y + height / 2);
  }
  const marks = () =>
    page.$$eval('main th', (all) =>
      all.map((cell) => getComputedStyle(cell, '::after').content.replace(/["/ \u2060]/g, '')),
    );
  await clickArrow(2);
  await expect.poll(marks).toEqual(['⇅', '▲', '⇅']);
  await page.keyboard.down('Shift');
  await clickArrow(3);
  await expect.poll(marks).toEqual(['⇅', '▲1', '▲2']);
  await page.close();
});

test("the admin table's Back retraces each sort and page, and stops at the demo's start", async () => {
  const { page } = await visit('', 1280);
  const frame = await frameOf(page);
  await frame.waitForSelector('.showcase td');
  await page.locator(`#${ADMIN}`).click();
  const click = (text) => frame.locator(`.admin ::-p-text(${text})`).click();
  const press = (label) => frame.click(`[aria-label=${label}]`);
  const shown = () =>
    frame.evaluate(() => [
      document.querySelector('main [data-sort]').textContent,
      /Page \d/.exec(document.querySelector('main nav').textContent)[0],
      document.querySelector('.address-bar code').textContent,
    ]);
  const expectShown = (state) => expect.poll(shown, { timeout: 15_000 }).toEqual(state);
  const states = [
    ['Placed', 'Page 1', 'example.com/orders'],
    ['Placed', 'Page 2', 'example.com/orders?page=2'],
    ['Total', 'Page 1', 'example.com/orders?sort=total'],
    ['Total', 'Page 2', 'example.com/orders?sort=total&page=2'],
  ];
  for (const text of ['Next', 'Total', 'Next']) await click(text);
  await press('Reload');
  await expectShown(states.pop());
  for (const state of states.toReversed()) {
    await press('Back');
    await expectShown(state);
  }
  await press('Back');
  await press('Forward');
  await expectShown(states[1]);
  expect(page.url()).toContain(ADMIN);
  await page.close();
});

test.each(['light', 'dark'])('code in the docs is highlighted in %s', async (value) => {
  const { page } = await visit('iframe.html?viewMode=docs&id=docs-getting-started--docs');
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
  await page.waitForSelector('.code .keyword');
  const colours = await page.$$eval('.code span', (all) =>
    all.map((token) => getComputedStyle(token).color),
  );
  expect(new Set(colours).size).toBeGreaterThan(3);
  await page.close();
});

test('Storybook names the package', async () => {
  const { page } = await visit('');
  await page.waitForSelector('.sidebar-header');
  expect(await page.$eval('.sidebar-header', (header) => header.textContent)).toContain(
    'use-sorted-rows',
  );
});

test('the site opens on the front page, which links to the docs', async () => {
  const { page } = await visit('');
  await page.waitForFunction((id) => location.search.includes(id), {}, FRONT_PAGE);
  const frame = await (await page.waitForSelector('#storybook-preview-iframe')).contentFrame();
  await (await frame.waitForSelector('main a')).click();
  await page.waitForFunction(() => document.title.includes('Getting started'));
});

test('the site has every page of the docs, and one of all exports', () =>
  expect(docs).toHaveLength(pages.length + 1));

test.each(docs)('%s links to pages and pictures that exist, and fits a phone', async (id) => {
  const { page, errors } = await visit(`iframe.html?viewMode=docs&id=${id}`);
  await page.waitForSelector('.sbdocs-content h1');
  const links = await page.$$eval('.sbdocs-content a', (all) => all.map(({ href }) => href));
  const linked = links.flatMap((link) => /path=\/docs\/([\w-]+)/.exec(link)?.[1] ?? []);
  expect(linked.filter((other) => !docs.includes(other))).toEqual([]);
  expect(links.filter((link) => link.includes('.md'))).toEqual([]);
  await page.$$eval('.sbdocs-content img', (all) =>
    Promise.all(all.map((image) => image.decode())),
  );
  const { anchors } = entries.find((entry) => entry.id === id);
  const unreachable = await page.evaluate(
    (all) => all.filter(({ id }) => !document.getElementById(id)),
    anchors,
  );
  expect(unreachable).toEqual([]);
  await page.setViewport({ width: 375, height: 800 });
  expect([await overflowing(page, 'html'), errors]).toEqual([[], []]);
  await page.close();
});
