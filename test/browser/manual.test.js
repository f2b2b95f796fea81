import axe from 'axe-core';
import { slug } from 'github-slugger';
import { beforeAll, describe, expect, test } from 'vitest';
import { INTEGRATIONS } from '../../.storybook/search-terms.js';
import { listExports } from '../../scripts/exports.js';
import { codeBlocks, fileOf, groups } from '../../scripts/pages.js';
import { followEveryKindOfLink } from './links.js';
import { frameOf, serveSite } from './site.js';

const visit = serveSite();
const SLOWLY = { timeout: 15_000 };

const isInView = (frame, id) =>
  frame.evaluate((id) => {
    const top = document.getElementById(id)?.getBoundingClientRect().top;
    return top > -5 && top < innerHeight;
  }, id);

describe("the sidebar's search", () => {
  let page;
  beforeAll(async () => {
    ({ page } = await visit('', 1400));
    await page.waitForSelector('.sidebar-item');
    return () => page.close();
  });

  async function search(text) {
    await page.$eval('#storybook-explorer-searchfield', (field) => {
      field.focus();
      field.select();
    });
    await page.keyboard.sendCharacter(text);
  }
  const results = () =>
    page.$$eval('.search-result-item--label > :first-child', (all) =>
      all.map((label) => label.textContent.toLowerCase()),
    );
  const exported = listExports().map(({ name }) => name);

  test('is tried with the values and the types of every entry', () => {
    expect(exported).toEqual(expect.arrayContaining(['useHold', 'getSortedRowModel', 'Column']));
  });

  test.each(exported)('finds the export %s', async (name) => {
    await search(name);
    await expect.poll(results).toContain(`docs / ${name.toLowerCase()}`);
  });

  test.each([...INTEGRATIONS, 'tanstack'])('finds %s', async (name) => {
    await search(name);
    const slugs = async () => (await results()).map((result) => slug(result));
    await expect.poll(slugs).toContainEqual(expect.stringContaining(slug(name)));
  });

  test('finds a demo by what it shows', async () => {
    await search('films');
    await expect.poll(results).toContainEqual(expect.stringContaining('films'));
  });

  test('does not speak of components', async () => {
    await search('qqqqqq');
    await page.waitForSelector('::-p-text(Nothing found)');
    expect(await page.$eval('#storybook-explorer-menu', (menu) => menu.textContent)).not.toContain(
      'component',
    );
    await page.$eval('#storybook-explorer-searchfield', (field) => field.blur());
    await page.waitForSelector('[placeholder="Search the site"]');
  });

  test.each(['toSqlPage', 'Next.js', 'SQLite'])(
    'opens the place that tells of %s',
    async (name) => {
      await search(name);
      await expect.poll(async () => (await results())[0]).toContain(name.toLowerCase());
      const result = await page.$('.search-result-item');
      const [, id] = await result.evaluate(({ dataset }) => dataset.id.split('#'));
      await result.click();
      const frame = await frameOf(page);
      await expect.poll(() => isInView(frame, id), SLOWLY).toBe(true);
    },
  );
});

test('links keep the site around the page, and Back retraces them', async () => {
  const { page } = await visit('', 1280);
  await followEveryKindOfLink(page);
  await page.close();
}, 300_000);

test('Back returns to the link that was clicked', async () => {
  const { page } = await visit('?path=/docs/docs-getting-started--docs', 1280);
  const frame = await frameOf(page);
  const link = '.manual p a[href$="docs-admin-table--docs"]';
  await frame.locator(link).click();
  await frame.waitForSelector('h1#an-admin-table');
  await page.evaluate(() => history.back());
  const found = await frame.waitForSelector(link);
  await expect.poll(() => found.isIntersectingViewport(), SLOWLY).toBe(true);
  await page.close();
});

test('the table of contents scrolls to a heading', async () => {
  const { page } = await visit('?path=/docs/docs-server--docs', 1400);
  const frame = await frameOf(page);
  const link = await frame.waitForSelector('.contents li:last-child a');
  const id = await link.evaluate(({ hash }) => hash.slice(1));
  expect(await isInView(frame, id)).toBe(false);
  await link.click();
  await expect.poll(() => isInView(frame, id), SLOWLY).toBe(true);
  await page.close();
});

test('Next opens the following page at its top, and Previous returns', async () => {
  const [first, second] = groups.Start;
  const { page } = await visit(`?path=/docs/docs-${first}--docs`, 1400);
  const frame = await frameOf(page);
  const heading = () => frame.evaluate(() => document.querySelector('.manual h1')?.id);
  await frame.waitForSelector('.turns');
  const firstHeading = await heading();

  await frame.locator('.turns ::-p-text(Next)').click();
  await expect.poll(heading, SLOWLY).not.toBeOneOf([firstHeading, undefined]);
  expect(page.url()).toContain(second);
  await expect.poll(async () => isInView(frame, await heading()), SLOWLY).toBe(true);
  await frame.locator('.turns ::-p-text(Previous)').click();
  await expect.poll(heading, SLOWLY).toBe(firstHeading);
  await page.close();
});

test('Getting started runs its table, and copies its code', async () => {
  const { page, errors } = await visit('?path=/docs/docs-getting-started--docs', 1400);
  const frame = await frameOf(page);
  const rows = () => frame.$$eval('.live tbody tr', (all) => all.map((row) => row.textContent));
  const header = await frame.waitForSelector('.live [data-sortable]:not([data-sort])');
  const before = await rows();
  await header.click();
  await header.click();
  await expect.poll(rows).not.toEqual(before);
  expect((await rows()).sort()).toEqual(before.sort());

  const origin = new URL(page.url()).origin;
  await page
    .browserContext()
    .overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write']);
  await frame.click('.listing:has(+ .live) .copy button');
  await frame.waitForSelector('.copy ::-p-text(Copied)');
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(codeBlocks(fileOf('getting-started'), 'tsx')).toContain(`${copied}\n`);
  expect(errors).toEqual([]);
  await page.close();
});

test("the toolbar's colour scheme applies to the manual", async () => {
  const { page } = await visit('?path=/docs/docs-hooks--docs&globals=theme:dark', 1400);
  const frame = await frameOf(page);
  const manual = await frame.waitForSelector('.manual');
  const scheme = () => manual.evaluate((element) => getComputedStyle(element).colorScheme);
  await expect.poll(scheme, SLOWLY).toBe('dark');
  await page.close();
});

test("the toolbar's colour scheme applies to the sidebar, and outlasts a link and a reload", async () => {
  const { page } = await visit('', 1280);
  const sidebarText = () =>
    page.$eval('.sidebar-header', (header) => getComputedStyle(header).color);
  await (await frameOf(page)).waitForSelector('.showcase td');
  const light = await sidebarText();
  await page.locator('button[aria-label^="Colour scheme"]').click();
  await page.locator('[role=option]::-p-text(dark)').click();
  await expect.poll(sidebarText, SLOWLY).not.toBe(light);
  const dark = await sidebarText();

  async function expectDarkManual() {
    const manual = await (await frameOf(page)).waitForSelector('.manual');
    const scheme = () => manual.evaluate((element) => getComputedStyle(element).colorScheme);
    await expect.poll(scheme, SLOWLY).toBe('dark');
    await expect.poll(sidebarText, SLOWLY).toBe(dark);
  }
  await (await frameOf(page)).locator('::-p-text(Get started)').click();
  await expectDarkManual();
  await page.reload();
  await expectDarkManual();

  async function expectAtSection() {
    await expectDarkManual();
    const heading = await (await frameOf(page)).waitForSelector('#the-button-pattern');
    const top = () => heading.evaluate((element) => Math.abs(element.getBoundingClientRect().top));
    await expect.poll(top, SLOWLY).toBeLessThan(400);
    expect(new URL(page.url()).hash).toBe('#the-button-pattern');
  }
  const link = await (await frameOf(page)).waitForSelector('a[href$="#the-button-pattern"]');
  await link.evaluate((element) => element.click());
  await expectAtSection();
  await page.reload();
  await expectAtSection();
  await page.close();
});

test.each(['light', 'dark'])('axe finds no fault in a page in %s', async (value) => {
  const { page } = await visit('iframe.html?viewMode=docs&id=docs-getting-started--docs');
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
  await page.waitForSelector('.live td');
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run('.manual'));
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  await page.close();
});

test("the front page's table and code fit side by side on a laptop", async () => {
  const { page } = await visit('', 1280);
  const frame = await frameOf(page);
  await frame.waitForSelector('.showcase td');
  const boxes = await frame.$$eval('.showcase :is(.card, .code)', (all) =>
    all.map((box) => ({
      top: Math.round(box.getBoundingClientRect().top),
      hidden: box.scrollWidth - box.clientWidth,
    })),
  );
  const whole = { top: boxes[0].top, hidden: 0 };
  expect(boxes).toEqual([whole, whole]);
  expect(await frame.$eval('.showcase .code', (code) => code.textContent)).toMatch(
    /^import { useSortedRows }/,
  );
  await page.close();
});
