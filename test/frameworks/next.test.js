import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { withBrowser } from './support/page.js';
import { APP, FOLDER } from './support/paths.js';

const NEXT = join(FOLDER, 'node_modules/next/dist/bin/next');
const optionsFor = (NODE_ENV) => ({
  cwd: APP,
  env: { ...process.env, NODE_ENV, NEXT_TELEMETRY_DISABLED: '1' },
});

const servers = [];
async function serve(command, mode) {
  const flags = ['--hostname', '127.0.0.1', '--port', '0'];
  const server = spawn('node', [NEXT, command, ...flags], optionsFor(mode));
  servers.push(server);
  let output = '';
  server.stdout.on('data', (text) => (output += text));
  await vi.waitUntil(() => output.includes('Ready'), { timeout: 60_000 });
  return /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0];
}

let origin;
beforeAll(async () => {
  execFileSync('node', [NEXT, 'build'], { ...optionsFor('production'), encoding: 'utf8' });
  origin = await serve('start', 'production');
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

// Only development says that markup cannot be hydrated.
let development;
test.each(['/', '/server'])('%s hydrates and sorts under next dev', async (path) => {
  development ??= await serve('dev', 'development');
  const { click, expectRows, complaints } = await open(development + path);
  await click('Name');
  await expectRows('Abe,Bo,Cleo');
  expect(complaints).toEqual([]);
});
