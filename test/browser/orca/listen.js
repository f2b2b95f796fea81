// Prints what Orca says of the README's table, and fails if a phrase is missing.
// On Debian it needs: orca xvfb xauth xdotool dbus-x11 at-spi2-core speech-dispatcher
// speech-dispatcher-espeak-ng openbox.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { createServer } from 'vite';
import { CHROMIUM_ARGS, findBrowser } from '../../../scripts/browsers.js';
import { sourceAlias } from '../../../scripts/source-alias.js';
import { codeBlocks } from '../../../scripts/pages.js';

const KEYS = ['Tab', 'Return', 'Tab', 'shift+Return'];
const PHRASES = ['sortable', 'Sorted by Item ascending', 'then by Total ascending'];

async function serveReadme() {
  const root = 'node_modules/.cache/orca';
  mkdirSync(root, { recursive: true });
  cpSync(join(import.meta.dirname, 'index.html'), join(root, 'index.html'));
  writeFileSync(join(root, 'Orders.tsx'), codeBlocks('README.md', 'tsx')[0]);
  const server = await createServer({
    configFile: false,
    root,
    logLevel: 'error',
    resolve: { alias: sourceAlias },
    oxc: { jsx: { runtime: 'automatic' } },
    optimizeDeps: { include: ['react', 'react/jsx-dev-runtime', 'react-dom/client'] },
    server: { host: '127.0.0.1', port: 0 },
  });
  return server.listen();
}

/** With no sound card the speech server would block, so it gets one of its own that plays to nowhere. */
function startSpeech(folder) {
  const socket = join(folder, 'speech.sock');
  writeFileSync(join(folder, 'speechd.conf'), 'AudioOutputMethod "alsa"\nAudioALSADevice "null"\n');
  process.env.SPEECHD_ADDRESS = `unix_socket:${socket}`;
  const options = ['-C', folder, '-S', socket, '-P', join(folder, 'speech.pid'), '-L', folder];
  return spawn('speech-dispatcher', ['--run-single', '--timeout', '0', ...options], {
    stdio: 'ignore',
  });
}

/** The phrases that Orca speaks after the page has loaded. It writes its log as it exits. */
async function listenTo(name, url, folder) {
  const log = join(folder, `${name}.log`);
  const orca = spawn('orca', ['--user-prefs', folder, '--debug-file', log], { stdio: 'ignore' });
  await pause(5000);
  const browser = await puppeteer.launch({
    browser: name,
    executablePath: findBrowser(name),
    headless: false,
    args: name === 'chrome' ? [...CHROMIUM_ARGS, '--force-renderer-accessibility'] : [],
    env: { ...process.env, ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1' },
  });
  try {
    const page = await browser.newPage();
    await page.goto(url);
    await page.waitForSelector('th');
    await pause(5000);
    await page.bringToFront();
    await page.click('button');
    for (const key of KEYS) {
      await pause(2500);
      execFileSync('xdotool', ['key', key]);
    }
    await pause(3000);
  } finally {
    orca.kill();
    await Promise.all([browser.close(), once(orca, 'exit')]);
  }
  const spoken = Array.from(
    readFileSync(log, 'utf8').matchAll(/SPEECH OUTPUT: '(.*?)' ?\{/g),
    ([, text]) => text.trim(),
  );
  return spoken.slice(spoken.indexOf('tab'), -1);
}

const folder = mkdtempSync(join(tmpdir(), 'orca-'));
const speech = startSpeech(folder);
const windowManager = spawn('openbox', { stdio: 'ignore' });
const server = await serveReadme();
try {
  for (const name of ['chrome', 'firefox']) {
    const spoken = await listenTo(name, server.resolvedUrls.local[0], folder);
    const missing = PHRASES.filter((phrase) => !spoken.some((text) => text.includes(phrase)));
    console.log(name, spoken, missing.length ? `lacks: ${missing.join('; ')}` : '');
    if (missing.length) process.exitCode = 1;
  }
} finally {
  await server.close();
  windowManager.kill();
  speech.kill('SIGKILL');
  rmSync(folder, { recursive: true });
}
