import { createServer } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { launch } from '../../scripts/browsers.js';
import { sourceAlias } from '../../scripts/source-alias.js';
import { launchWebKit } from './webkit.js';

export const BROWSERS = ['chrome', 'firefox', 'webkit'];

/** Serves `page/` for the tests around it, and gives a function that makes its addresses. */
export function servePage() {
  let server;
  beforeAll(async () => {
    server = await createServer({
      configFile: false,
      root: 'test/browser/page',
      cacheDir: `${process.cwd()}/node_modules/.vite/input`,
      resolve: { alias: sourceAlias },
      server: { host: '127.0.0.1', port: 0 },
    });
    await server.listen();
  });
  afterAll(() => server.close());
  return (path) => server.resolvedUrls.local[0] + path;
}

/** Starts a browser for the tests around it, and hands over its page. */
export function withPage(name, onOpen) {
  let browser;
  beforeAll(async () => {
    browser = await (name === 'webkit' ? launchWebKit() : launch(name));
    onOpen(await browser.newPage());
  });
  afterAll(() => browser?.close());
}
