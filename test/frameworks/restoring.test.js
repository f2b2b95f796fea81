import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ordersSeen, recordFrames } from './support/frames.js';
import { withBrowser } from './support/page.js';
import { APP } from './support/paths.js';
import { bundleWithVite, serveBundle } from './support/small-app.js';

const BY_NAME = 'Abe,Bo,Cleo';
const UNSORTED = 'Cleo,Abe,Bo';

let bundle;
beforeAll(async () => void (bundle = await bundleWithVite(join(APP, 'restoring.jsx'))));

// Puppeteer would lift the limit on history calls.
const openUrl = withBrowser('chrome', { ignoreDefaultArgs: ['--disable-ipc-flooding-protection'] });

async function open(app, path, stored = '') {
  const opened = await openUrl((await serveBundle(bundle)) + path);
  await opened.page.evaluate((text) => localStorage.setItem('people-sort', text), stored);
  await opened.page.evaluate((name) => window.start(name), app);
  const expectAddress = (address) =>
    expect
      .poll(() => opened.page.evaluate(() => location.pathname + location.search), {
        timeout: 15_000,
      })
      .toBe(address);
  return { ...opened, expectAddress };
}

test.each(['React Router, patient', 'React Router, unaware', 'TanStack Router'])(
  'under %s, a table that mounts late lets the visitor leave',
  async (app) => {
    const { page, click, expectRows, expectText, expectAddress } = await open(app, 'late', 'name');
    await page.waitForFunction(() => window.showTable);
    await page.evaluate(recordFrames);
    await click('/slow');
    await page.waitForFunction(() => window.finishLoading);
    await page.evaluate(() => window.showTable());
    await expectRows(BY_NAME);
    expect(await ordersSeen(page)).toEqual([BY_NAME]);
    await page.evaluate(() => window.finishLoading());
    await expectText('#slow', 'arrived');
    await expectAddress('/slow');
  },
);

test.each(['React Router', 'React Router, patient', 'React Router, unaware'])(
  "under %s, a stored sort keeps the link's state",
  async (app) => {
    const { page, click, textOf, expectAddress } = await open(app, '', 'name');
    await page.evaluate(recordFrames);
    await click('/teams/1');
    await expectAddress('/teams/1?sort=name');
    expect(await ordersSeen(page)).toEqual([BY_NAME]);
    expect(await textOf('#message')).toBe('Saved');
  },
);

test.each(['React Router', 'React Router, unaware', 'TanStack Router'])(
  'under %s, a stored sort stays out of the address of a page with no table',
  async (app) => {
    const { page, click, expectText, expectAddress } = await open(app, 'teams/1', 'name');
    await expectAddress('/teams/1?sort=name');
    await page.evaluate(recordFrames);
    await click('/slow');
    await page.waitForFunction(() => window.finishLoading);
    await page.evaluate(() => window.finishLoading());
    await expectText('#slow', 'arrived');
    expect(await ordersSeen(page)).toEqual([BY_NAME]);
    await expectAddress('/slow');
  },
);

describe.each(['React Router', 'React Router, patient', 'TanStack Router'])('under %s', (app) => {
  test.each(['/teams/2', '/teams/1'])(
    'a link from /teams/1 to %s keeps the sort, and Back still undoes the click',
    async (path) => {
      const { page, click, expectRows, expectAddress } = await open(app, 'teams/1');
      await click('Name');
      await expectAddress('/teams/1?sort=name');
      await expectRows(BY_NAME);
      await page.evaluate(recordFrames);
      await click(path);
      await page.waitForFunction(() => navigation.currentEntry.index === 2);
      await expectAddress(`${path}?sort=name`);
      expect(await ordersSeen(page)).toEqual([BY_NAME]);

      await page.evaluate(() => history.go(-2));
      await expectRows(UNSORTED);
      await page.evaluate(recordFrames);
      expect(await ordersSeen(page)).toEqual([UNSORTED]);
      await expectAddress('/teams/1');

      await click('/teams/2');
      await expectAddress('/teams/2?sort=name');
      await expectRows(BY_NAME);
    },
  );
});

test('under TanStack Router, the page being left keeps its order while the next loads', async () => {
  const { page, click, expectRows, expectText, expectAddress } = await open(
    'TanStack Router',
    'teams/1?sort=name',
  );
  await expectRows(BY_NAME);
  await page.evaluate(recordFrames);
  await click('/slow');
  await expectAddress('/slow');
  expect(await ordersSeen(page)).toEqual([BY_NAME]);
  await page.evaluate(() => window.finishLoading());
  await expectText('#slow', 'arrived');
  expect(await ordersSeen(page)).toEqual([BY_NAME]);
  await expectAddress('/slow');
});

test('under TanStack Router, a table that stays mounted follows a new path', async () => {
  const { page, click, expectRows } = await open('TanStack Router', 'teams/1?sort=name');
  await expectRows(BY_NAME);
  await click('/teams/2');
  await expectRows(UNSORTED);
  await page.evaluate(() => history.back());
  await expectRows(BY_NAME);
});

test("headers still sort past Chromium's limit on history calls", async () => {
  const { page, click, expectRows, complaints } = await open('React Router, unaware', 'teams/1');
  await expectRows(UNSORTED);
  const query = await page.evaluate(() => {
    for (let call = 0; call < 300; call++) history.replaceState(history.state, '');
    document.querySelector('th').click();
    return location.search;
  });
  expect(query).toBe('');
  await expectRows(BY_NAME);
  await click('Name');
  await expectRows('Cleo,Bo,Abe');
  expect(complaints.splice(0).filter((text) => !text.startsWith('Throttling'))).toEqual([]);
});
