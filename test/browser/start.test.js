import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { launch } from '../../scripts/browsers.js';
import { pages } from '../../scripts/pages.js';
import { followEveryKindOfLink } from './links.js';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

let server;
let browser;
let origin;
let entries;

beforeAll(async () => {
  // As in a fresh clone, where Vite has yet to find the demos' dependencies.
  rmSync('node_modules/.cache/storybook', { recursive: true, force: true });
  const port = await freePort();
  origin = `http://127.0.0.1:${port}`;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$|MODE$|TEST$)/.test(name)),
  );
  server = spawn('npm', ['start', '--', '--ci', '--host', '127.0.0.1', '--port', port], {
    env,
    detached: true,
    stdio: 'ignore',
  });
  const index = await vi.waitFor(async () => (await fetch(`${origin}/index.json`)).json(), {
    timeout: 240_000,
    interval: 500,
  });
  entries = Object.values(index.entries);
  browser = await launch('chrome');
}, 300_000);

afterAll(async () => {
  await browser?.close();
  // The whole group, because npm does not pass a signal on.
  process.kill(-server.pid);
});

/** Opens each entry from the site's own frame, and gives what went wrong on the way. */
async function faultsIn(type, isShown) {
  const faults = [];
  for (const { id } of entries.filter((entry) => entry.type === type)) {
    const page = await browser.newPage();
    const note = (text) => faults.push(`${id}: ${text}`);
    page.on('pageerror', (error) => note(error.message));
    page.on('console', (message) => message.type() === 'error' && note(message.text()));
    await page.goto(`${origin}/?path=/${type}/${id}`, { timeout: 120_000 });
    const frame = await (await page.waitForSelector('#storybook-preview-iframe')).contentFrame();
    await frame.waitForSelector(`${isShown}, .sb-show-errordisplay`, { timeout: 120_000 });
    if (!(await frame.$(isShown))) note('shows an error');
    await frame.$$eval('img', (all) => Promise.all(all.map((image) => image.decode())));
    await page.close();
  }
  return faults;
}

test('npm start opens every docs page and its pictures', async () => {
  expect(entries.filter(({ type }) => type === 'docs')).toHaveLength(pages.length + 1);
  expect(await faultsIn('docs', '.sbdocs-content h1')).toEqual([]);
}, 600_000);

test('npm start opens every demo', async () => {
  expect(entries.filter(({ type }) => type === 'story').length).toBeGreaterThan(20);
  expect(await faultsIn('story', 'main :is(td, li)')).toEqual([]);
}, 600_000);

test('on npm start, links keep the site around the page, and Back retraces them', async () => {
  const page = await browser.newPage();
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(origin, { timeout: 120_000 });
  await followEveryKindOfLink(page);
}, 600_000);
