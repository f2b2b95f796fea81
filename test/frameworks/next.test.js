import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { ordersSeen, recordFrames } from './support/frames.js';
import { withBrowser } from './support/page.js';
import { APP, FOLDER } from './support/paths.js';

const NEXT = join(FOLDER, 'node_modules/next/dist/bin/next');
const optionsFor = (NODE_ENV, cwd) => ({
  cwd,
  env: { ...process.env, NODE_ENV, NEXT_TELEMETRY_DISABLED: '1' },
});

const servers = [];
async function serve(command, mode, folder = APP) {
  const flags = ['--hostname', '127.0.0.1', '--port', '0'];
  const server = spawn('node', [NEXT, command, ...flags], optionsFor(mode, folder));
  servers.push(server);
  let output = '';
  server.stdout.on('data', (text) => (output += text));
  await vi.waitUntil(() => output.includes('Ready'), { timeout: 60_000 });
  return /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0];
}

function buildAndServe(folder) {
  execFileSync('node', [NEXT, 'build'], { ...optionsFor('production', folder), encoding: 'utf8' });
  return serve('start', 'production', folder);
}

let origin;
let keptAliveOrigin;
beforeAll(async () => {
  origin = await buildAndServe(APP);
  keptAliveOrigin = await buildAndServe(join(APP, 'kept-alive'));
});
afterAll(() => servers.forEach((server) => server.kill()));

const open = withBrowser('chrome');

test('Next sees a click, keeps it through a refresh, and keeps the state of the app', async () => {
  const { page, click, textOf, expectText, expectRows, expectQuery } = await open(origin);
  await click('Age');
  await expectText('#seen', 'age');
  await page.evaluate(() => history.replaceState({ ...history.state, mine: 1 }, ''));
  await click('Name');
  await expectText('#seen', 'name');
  expect(await page.evaluate(() => history.state.mine)).toBe(1);

  const render = await textOf('#render');
  await click('refresh');
  await expect.poll(() => textOf('#render'), { timeout: 15_000 }).not.toBe(render);
  await expectQuery('?sort=name');
  await expectRows('Abe,Bo,Cleo');

  await page.goBack();
  await expectText('#seen', 'age');
  await expectRows('Cleo,Bo,Abe');
});

test('a link sorts', async () => {
  const { click, expectRows } = await open(origin);
  await click('link');
  await expectRows('Abe,Cleo,Bo');
});

test('loading a sorted address announces nothing', async () => {
  const { click, expectRows, expectText, textOf } = await open(`${origin}/?sort=-name`);
  await expectRows('Cleo,Bo,Abe');
  expect(await textOf('[role=status]')).toBe('');
  await click('Age');
  await expectText('[role=status]', 'Sorted by Age ascending');
});

test('the server sends its page sorted, by the first of two parameters', async () => {
  const html = await (await fetch(`${origin}/server?sort=-age,name&sort=name`)).text();
  expect(html.match(/(?<=<td>)[A-Z]\w+/g)).toEqual(['Abe', 'Bo', 'Cleo']);
  expect(html).toContain('aria-sort="descending"');
});

test('headers that are plain links go round their cycle with scripts off', async () => {
  const { page, textOf } = await open(`${origin}/plain`);
  await page.setJavaScriptEnabled(false);
  for (const [at, rows, sorted] of [
    [1, 'Abe,Bo,Cleo', 'Name ascending'],
    [1, 'Cleo,Bo,Abe', 'Name descending'],
    [1, 'Cleo,Abe,Bo', ''],
    [2, 'Cleo,Bo,Abe', 'Age ascending'],
  ]) {
    await Promise.all([page.waitForNavigation(), page.click(`th:nth-child(${at}) a`)]);
    const said = await page.$$eval('[aria-sort]', (all) =>
      all.map((one) => `${one.textContent} ${one.ariaSort}`).join(),
    );
    expect([await textOf('td:first-child'), said]).toEqual([rows, sorted]);
  }
});

test('two quick clicks on a server-sorted page both count', async () => {
  const { page, click, expectRows, expectQuery } = await open(`${origin}/server?page=3`);
  await page.waitForNetworkIdle();
  await page.emulateNetworkConditions({ download: -1, upload: -1, latency: 800 });
  await click('Age');
  await click('Name', { shift: true });
  await expectQuery('?sort=age,name');
  await expectRows('Bo,Cleo,Abe');
});

test('links from a Server Component sort, though most arrive as lazy nodes', async () => {
  const { click, expectRows, expectText, complaints } = await open(`${origin}/links`);
  const prices = Array.from({ length: 100 }, (_, i) => `$${(i * 25).toLocaleString('en')}`);
  await expectText('#lazy', 'true');
  await expectRows(prices.join());
  await click('Price');
  await expectRows(prices.toReversed().join());
  expect(complaints.splice(0).filter((text) => !text.includes('404'))).toEqual([]);
});

test('a sort that is set on mount reaches Next, and Back to it loads no page', async () => {
  const { page, click, expectText, expectQuery } = await open(`${origin}/mount`);
  await expectText('#seen', 'name');
  await page.evaluate(() => (window.isSamePage = true));
  await click('link');
  await expectQuery('?sort=-age');
  await page.evaluate(() => history.back());
  await expectText('#seen', 'name');
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
});

test('a sort that is set on mount lets a slow link that is clicked just after it arrive', async () => {
  const { page, expectText, expectQuery } = await open('about:blank');
  await page.evaluateOnNewDocument(() => {
    const clickLink = () => setTimeout(() => document.querySelector('a').click());
    addEventListener('use-sorted-rows:change', clickLink, { once: true });
  });
  await page.emulateNetworkConditions({ download: -1, upload: -1, latency: 400 });
  await page.goto(`${origin}/mount`);
  await expectText('#seen', '-age');
  await page.waitForNetworkIdle();
  await expectQuery('?sort=-age');
});

test('the Pages Router sees a sort, and Back from another page brings it back', async () => {
  const { page, click, textOf, expectText, expectRows, expectQuery } = await open(
    `${origin}/team/red?q=1`,
  );
  const render = await textOf('#render');
  await click('Name');
  await expectText('#seen', 'red name');
  await click('Name');
  await expectText('#seen', 'red -name');
  expect(await textOf('#render')).toBe(render);
  await click('away');
  await expectText('#seen', 'blue ');
  for (const [sort, rows] of [
    ['-name', 'Cleo,Bo,Abe'],
    ['name', 'Abe,Bo,Cleo'],
  ]) {
    await page.evaluate(() => history.back());
    await expectText('#seen', `red ${sort}`);
    await expectQuery(`?q=1&sort=${sort}`);
    await expectRows(rows);
  }
});

describe('a stored sort', () => {
  async function openWith(stored, path) {
    const opened = await open(origin + path);
    await opened.page.evaluate((text) => localStorage.setItem('people', text), stored);
    return opened;
  }

  test.each([
    ['/late', '/teams/2'],
    ['/late?routed=1', '/teams/2'],
    ['/late-team', '/team/red'],
  ])('in a table that mounts late on %s lets the visitor leave for %s', async (path, next) => {
    const { page, click, expectRows, expectQuery } = await openWith('-name', path);
    await page.waitForFunction(() => window.showTable);
    await page.waitForNetworkIdle();
    await page.setRequestInterception(true);
    const waiting = [];
    const keepWaiting = (request) => void waiting.push(request);
    page.on('request', keepWaiting);
    await click(next);
    await vi.waitUntil(() => waiting.length, { timeout: 15_000 });
    await page.evaluate(recordFrames);
    await page.evaluate(() => window.showTable());
    await expectRows('Cleo,Bo,Abe');
    expect(await ordersSeen(page)).toEqual(['Cleo,Bo,Abe']);
    page.off('request', keepWaiting).on('request', (request) => request.continue());
    for (const request of waiting) await request.continue();
    await page.waitForFunction((to) => location.pathname === to, {}, next);
    await page.waitForNetworkIdle();
    await expectQuery(next === '/teams/2' ? '?sort=-name' : '');
  });

  test.each(['/late', '/late?routed=1'])(
    'reaches Next on %s if the visitor stays',
    async (path) => {
      const { page, expectText } = await openWith('-name', path);
      await page.waitForFunction(() => window.showTable);
      await page.evaluate(() => window.showTable());
      await expectText('#seen', '-name');
    },
  );

  test.each([
    ['/teams/1', '/teams/2'],
    ['/people', '/people'],
  ])('lasts from %s through a link to %s, and Back undoes the click', async (path, next) => {
    const { page, click, expectRows, expectQuery } = await openWith('', path);
    await page.reload();
    await click('Name');
    await expectQuery('?sort=name');
    await page.evaluate(recordFrames);
    await click(next);
    await page.waitForFunction(() => navigation.currentEntry.index === 2);
    await expectQuery('?sort=name');
    expect(await ordersSeen(page)).toEqual(['Abe,Bo,Cleo']);
    await page.evaluate(() => history.go(-2));
    await expectRows('Cleo,Abe,Bo');
    await expectQuery('');
  });
});

describe.each([
  ['by default', () => origin],
  ['with cacheComponents', () => keptAliveOrigin],
])('arriving by a link, %s', (mode, originOf) => {
  async function start(path, stored) {
    const opened = await open(originOf() + path);
    const { page, expectQuery } = opened;
    await page.evaluate((text) => localStorage.setItem('people', text), stored);
    async function follow(address) {
      const link = await page.waitForFunction(
        (text) =>
          [...document.links].find(
            // React gives a link that it has taken over an `onclick`.
            (one) => one.textContent === text && one.checkVisibility() && one.onclick,
          ),
        {},
        address,
      );
      await link.click();
    }
    async function expectArrival(address, query, rows) {
      await page.evaluate(recordFrames);
      // A slow machine leaves time for a frame before React's effects.
      await page.emulateCPUThrottling(4);
      await follow(address);
      await page.waitForFunction(() => window.seen.size);
      await expectQuery(query);
      await page.waitForNetworkIdle();
      expect(await page.evaluate(() => [...window.seen])).toEqual([rows]);
    }
    return { ...opened, follow, expectArrival };
  }

  test('applies the stored sort, whatever the last page was sorted by', async () => {
    const { expectArrival } = await start('/orders?sort=age', 'name');
    await expectArrival('/people', '?sort=name', 'Abe,Bo,Cleo');
  });

  test.each(['', 'name'])("shows the link's sort at once, with %j stored", async (stored) => {
    const { expectArrival, click, expectText } = await start('/orders', stored);
    await expectArrival('/people?sort=-age', '?sort=-age', 'Abe,Cleo,Bo');
    await click('Name');
    await expectText('[role=status]', 'Sorted by name ascending');
  });

  const pages = mode === 'by default' ? ['/people'] : ['/people', '/routed'];
  test.each(pages)('applies the stored sort on a return to %s', async (path) => {
    const { page, click, follow, expectQuery, expectArrival } = await start('/orders', '');
    await follow(path);
    await click('Name');
    await expectQuery('?sort=name');
    await follow('/orders');
    await page.waitForSelector('table', { hidden: true });
    await expectArrival(path, '?sort=name', 'Abe,Bo,Cleo');
  });
});

// Only development says that markup cannot be hydrated.
let development;
test.each(['/', '/server'])('%s hydrates and sorts under next dev', async (path) => {
  development ??= await serve('dev', 'development');
  const { click, expectRows, complaints } = await open(development + path);
  await click('Name');
  await expectRows('Abe,Bo,Cleo');
  expect(complaints).toEqual([]);
});
