// Puppeteer cannot drive WebKit, so this gives the few calls that the tests use over WebDriver.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { findBrowser } from '../../scripts/browsers.js';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  ' ': '\uE00D',
};
const PATIENCE = { timeout: 30_000 };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function pageOf(send) {
  const evaluate = (run, ...args) =>
    send('execute/sync', { script: `return (${run})(...arguments)`, args });
  const key = (type, name) => ({ type, value: KEYS[name] ?? name });
  const sendKeys = (...actions) =>
    send('actions', { actions: [{ type: 'key', id: 'keys', actions }] });
  const sendMouse = (...actions) =>
    send('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const [press, release] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

  async function find(selector) {
    const element = await send('element', { using: 'css selector', value: selector });
    const boundingBox = () => evaluate((one) => one.getBoundingClientRect().toJSON(), element);
    async function hover() {
      const { x, y, width, height } = await boundingBox();
      await sendMouse(moveTo(x + width / 2, y + height / 2));
    }
    return {
      boundingBox,
      hover,
      click: () => hover().then(() => sendMouse(press, release)),
      evaluate: (run, ...args) => evaluate(run, element, ...args),
    };
  }

  return {
    evaluate,
    goto: (url) => send('url', { url }),
    waitForSelector: (selector) => vi.waitFor(() => find(selector), PATIENCE),
    $: find,
    $eval: async (selector, ...rest) => (await find(selector)).evaluate(...rest),
    click: async (selector) => (await find(selector)).click(),
    hover: async (selector) => (await find(selector)).hover(),
    keyboard: {
      down: (name) => sendKeys(key('keyDown', name)),
      up: (name) => sendKeys(key('keyUp', name)),
      press: (name) => sendKeys(key('keyDown', name), key('keyUp', name)),
    },
    mouse: {
      move: (x, y) => sendMouse(moveTo(x, y)),
      down: () => sendMouse(press),
      up: () => sendMouse(release),
    },
  };
}

/** WebKitGTK has no headless mode, so it runs under Xvfb. */
export async function launchWebKit() {
  const port = await freePort();
  const driver = spawn(
    'xvfb-run',
    ['-a', findBrowser('webkit'), '--host=127.0.0.1', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  );
  async function request(path, body, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }
  const stop = () => process.kill(-driver.pid);
  try {
    await vi.waitFor(() => request('status', undefined, 'GET'), PATIENCE);
    const { sessionId } = await request('session', { capabilities: {} });
    return {
      newPage: () => pageOf((path, body) => request(`session/${sessionId}/${path}`, body)),
      close: () => request(`session/${sessionId}`, undefined, 'DELETE').finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
