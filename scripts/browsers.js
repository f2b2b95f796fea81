import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const BROWSERS = {
  chrome: {
    variable: 'CHROMIUM_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
  },
  firefox: { variable: 'FIREFOX_PATH', commands: ['firefox-esr', 'firefox'] },
  webkit: { variable: 'WEBKIT_DRIVER_PATH', commands: ['WebKitWebDriver'] },
};

export const CHROMIUM_ARGS = [
  '--disable-background-networking',
  '--disable-component-update',
  // Chromium refuses to run as root inside its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export function findBrowser(browser) {
  const { variable, commands } = BROWSERS[browser];
  const folders = process.env.PATH.split(delimiter);
  const path =
    process.env[variable] ??
    commands.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!path) throw new Error(`Install ${commands[0]}, or set ${variable} to its executable.`);
  return path;
}

export const launch = (browser, options) =>
  puppeteer.launch({
    browser,
    executablePath: findBrowser(browser),
    args: browser === 'chrome' ? CHROMIUM_ARGS : [],
    protocolTimeout: 900_000,
    ...options,
  });
