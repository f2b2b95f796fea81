import { preview } from 'vite';
import { launch } from '../scripts/browsers.js';
import { bundle } from './bundle.js';
import { reportFirstClicks } from './first-click-browser.js';
import { median } from './measure.js';
import { leadsTable, machine, report, round, table } from './report.js';

const STORY = 'iframe.html?id=apps-a-million-rows--a-million-rows';
const LOADS = 5;
const COLUMNS = ['Name', 'Town', 'Balance'];

async function reportSorts(browser) {
  const page = await browser.newPage();
  await page.addScriptTag({ content: await bundle('bench/page.js') });
  const leads = leadsTable(await page.evaluate('measureLeads()'));
  await report('chromium', `${leads}\n\n${await browser.version()} on ${machine}.`);
  await page.close();
}

/** In the page: clicks a header, and watches the thread until the table is no longer busy. */
async function watchSort(column) {
  const pause = (time) => new Promise((resolve) => setTimeout(resolve, time));
  await pause(1000);
  const longTasks = [];
  const observer = new PerformanceObserver((list) => longTasks.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });
  const start = performance.now();
  await new Promise((resolve) =>
    setTimeout(() => resolve(document.querySelectorAll('main th')[column].click())),
  );
  do await pause(10);
  while (document.querySelector('[aria-busy=true]'));
  const total = performance.now() - start;
  await pause(200);
  observer.disconnect();
  return [total, longTasks.length, Math.max(0, ...longTasks.map(({ duration }) => duration))];
}

async function watchSorts(browser, url) {
  const page = await browser.newPage();
  await page.goto(url + STORY);
  await page.waitForSelector('main td');
  const sorts = [];
  for (const column of COLUMNS.keys()) sorts.push(await page.evaluate(watchSort, column));
  await page.close();
  return sorts;
}

async function reportLongTasks(browser) {
  const server = await preview({
    configFile: false,
    build: { outDir: 'storybook-static' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const loads = [];
  while (loads.length < LOADS) loads.push(await watchSorts(browser, server.resolvedUrls.local[0]));
  await server.close();
  const lines = COLUMNS.map((name, column) => {
    const [totals, counts, longest] = [0, 1, 2].map((field) =>
      loads.map((sorts) => sorts[column][field]),
    );
    return [
      name,
      round(median(totals)),
      counts.reduce((a, b) => a + b),
      round(Math.max(...longest)).replace(/^0$/, '–'),
    ];
  });
  await report(
    'tasks',
    table(['Click', 'Until sorted', `Tasks over 50 ms, in ${LOADS} loads`, 'The longest'], lines),
  );
}

await reportFirstClicks();
const browser = await launch('chrome');
try {
  await reportSorts(browser);
  await reportLongTasks(browser);
} finally {
  await browser.close();
}
