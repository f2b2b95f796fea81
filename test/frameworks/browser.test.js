import { spawnSync } from 'node:child_process';
import { createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { withBrowser } from './support/page.js';
import { APP } from './support/paths.js';

let server;
beforeAll(async () => {
  server = await createServer({
    configFile: false,
    root: APP,
    cacheDir: `${APP}/.vite`,
    resolve: { alias: { '@': APP } },
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
});
afterAll(() => server.close());

test('the recipes compile', () => {
  const { stdout, status } = spawnSync('npx', ['tsc', '--project', APP], { encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});

describe.each(['chrome', 'firefox'])('in %s', (browser) => {
  const openUrl = withBrowser(browser);
  const open = (path) => openUrl(server.resolvedUrls.local[0] + path);

  describe('React Router', () => {
    test('follows links, keeps the sort beside other parameters, and resets the page', async () => {
      const { click, expectRows, expectQuery } = await open('router');
      await click('link');
      await expectRows('Abe,Cleo,Bo');
      await click('page');
      await expectQuery('?sort=-age&page=2');
      await click('name');
      await expectQuery('?sort=name');
      await expectRows('Abe,Bo,Cleo');
    });

    test('lets a blocker refuse a click, and undo a step back', async () => {
      const { page, click, expectRows, expectQuery, expectText } = await open('router');
      await click('name');
      await expectRows('Abe,Bo,Cleo');
      await click('block');
      await page.evaluate(() => history.back());
      await expectText('#blocker', 'blocked');
      await expectQuery('?sort=name');
      await click('age');
      await expectQuery('?sort=name');
      await expectRows('Abe,Bo,Cleo');
    });

    test('chains clicks while a loader runs', async () => {
      const { click, expectRows, expectQuery } = await open('slow-router');
      await click('age');
      await click('name', { shift: true });
      await expectQuery('?sort=age,name');
      await expectRows('Bo,Cleo,Abe');
    });

    test('is followed without the router option, where the browser tells of changes', async ({
      skip,
    }) => {
      const { page, click, expectRows, complaints } = await open('unrouted');
      await click('name');
      expect(await page.evaluate(() => history.state.idx)).toBe(1);
      skip(!(await page.evaluate(() => 'navigation' in window)), 'no Navigation API');
      await click('link');
      await expectRows('Abe,Cleo,Bo');
      expect(complaints).toEqual([]);
    });
  });

  test.each(['mui', 'shadcn'])(
    'a %s header toggles once on a click, Enter and Space',
    async (kit) => {
      const { page, click, expectRows, complaints } = await open(kit);
      await click('age');
      await expectRows('Cleo,Bo,Abe');
      await page.keyboard.press('Enter');
      await expectRows('Abe,Cleo,Bo');
      await click('name');
      await expectRows('Abe,Bo,Cleo');
      await page.keyboard.press(' ');
      await expectRows('Cleo,Bo,Abe');
      expect(complaints).toEqual([]);
    },
  );

  test('a MUI label inside headerProps warns with the fix', async () => {
    const { click, complaints } = await open('mui-label-in-cell');
    await click('name');
    await expect.poll(() => complaints.join()).toMatch(/"name".*cellProps.*buttonProps/);
  });

  test('DataTable breaks ties by id, and has an inert actions column', async () => {
    const { click, expectRows } = await open('data-table');
    await click('age');
    await click('actions');
    await expectRows('Cleo,Bo,Abe');
  });

  test('a grid of divs sorts', async () => {
    const { click, expectRows, expectText } = await open('div-grid');
    await click('name');
    await expectRows('Abe,Bo,Cleo');
    await expectText('[role=columnheader][aria-sort=ascending]', 'name');
  });

  test('a select sorts', async () => {
    const { page, expectRows } = await open('select');
    await expectRows('Cleo,Abe,Bo');
    await page.select('select', '-age,name');
    await expectRows('Abe,Bo,Cleo');
  });

  test('the newest comes first, and again after two clicks', async () => {
    const { click, expectRows } = await open('newest');
    for (const rows of ['New,Old', 'Old,New', 'New,Old']) {
      await expectRows(rows);
      await click('published');
    }
  });
});
