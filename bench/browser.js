import { build, preview } from 'vite';
import { datasets } from '../.storybook/datasets.js';
import { launch } from '../scripts/browsers.js';
import { median } from './measure.js';
import { machine, report, round, table, timesTable } from './report.js';

const STORY = 'iframe.html?id=real-data-all-the-cities--all-the-cities';
const LOADS = 5;
const CLICKS = [
  ['City, first click', 0, false],
  ['City, reversed', 0, false],
  ['Latitude, first click', 3, false],
  ['Shift-click on Country, cached', 1, true],
];

async function reportSorts(browser) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [datasets],
    build: {
      write: false,
      rolldownOptions: { input: 'bench/page.js', output: { format: 'iife' } },
    },
  });
  const page = await browser.newPage();
  await page.addScriptTag({ content: output[0].code });
  const cold = timesTable(await page.evaluate('measureCold()'));
  const hook = timesTable(await page.evaluate('measureHook()'));
  await report('chromium', `${await browser.version()} on ${machine}.\n\n${cold}\n\n${hook}`);
  await page.close();
}

/** From the click's timestamp to the first task after the next frame. */
function timeNextClick() {
  globalThis.painted = new Promise((resolve) => {
    const afterFrame = ({ timeStamp }) =>
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
    addEventListener('click', afterFrame, { once: true });
  });
}

async function timeClicks(browser, url) {
  const page = await browser.newPage();
  await page.goto(url + STORY);
  await page.waitForFunction("window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished'");
  const headers = await page.$$('main th');
  const durations = [];
  for (const [, column, withShift] of CLICKS) {
    await page.evaluate(timeNextClick);
    await page.keyboard[withShift ? 'down' : 'up']('Shift');
    await headers[column].click();
    durations.push(await page.evaluate('painted'));
  }
  await page.close();
  return durations;
}

async function reportClicks(browser) {
  const server = await preview({
    configFile: false,
    build: { outDir: 'storybook-static' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const loads = [];
  while (loads.length < LOADS) loads.push(await timeClicks(browser, server.resolvedUrls.local[0]));
  await server.close();
  await report(
    'clicks',
    table(
      ['Click', 'To paint'],
      CLICKS.map(([name], click) => [
        name,
        round(median(loads.map((durations) => durations[click]))),
      ]),
    ),
  );
}

const browser = await launch('chrome');
try {
  await reportSorts(browser);
  await reportClicks(browser);
} finally {
  await browser.close();
}
