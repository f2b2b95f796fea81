import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { cityRows, withTexts } from './data.js';
import { median } from './measure.js';
import { round, table } from './report.js';

const PROCESSES = 15;

/** A name, the field that it sorts by, and a locale. */
export const FIRST_CLICKS = [
  ['names', 'name'],
  ['addresses', 'address'],
  ['addresses in ten streets', 'local'],
  ['emails', 'email'],
  ['money', 'money'],
  ['dates, as `Mar 3, 2031`', 'day'],
  ['ISO dates', 'iso'],
  ['names, in `de`', 'name', 'de'],
  ['addresses, in `de`', 'address', 'de'],
  ['addresses in ten streets, in `de`', 'local', 'de'],
  ['names, in `ja`', 'name', 'ja'],
  ['emails, in `ja`', 'email', 'ja'],
];

export const firstClickRows = (cities, length = 50) => withTexts(cityRows(cities, length));

/** Takes turns between `time(work, true)`, which is ours, and `localeCompare`. */
export async function compareFirstClicks(time, runs) {
  const results = [];
  for (const work of FIRST_CLICKS) {
    const pairs = [];
    while (pairs.length < runs) pairs.push([await time(work, false), await time(work, true)]);
    results.push([work[0], ...[0, 1].map((side) => median(pairs.map((pair) => pair[side])))]);
  }
  return results;
}

export const firstClickTable = (results) =>
  table(
    ['50 rows of', '`localeCompare`', 'Ours', 'Cost'],
    results.map(([name, theirs, ours]) => [
      name,
      round(theirs),
      round(ours),
      `**${(ours / theirs).toFixed(1)}×**`,
    ]),
  );

/** The first sort of each of many new processes. The rows come as JSON, so that nothing has used `Intl`. */
export async function measureFreshProcesses(cities) {
  const folder = mkdtempSync(join(tmpdir(), 'first-click-'));
  const script = join(folder, 'sort.cjs');
  writeFileSync(
    script,
    `${await bundle('bench/first-sort.js')};console.log(timeFirstSort(...JSON.parse(process.argv[2])))`,
  );
  const rows = firstClickRows(cities);
  const time = ([, field, locale], isOurs) =>
    Number(execFileSync(process.execPath, [script, JSON.stringify([rows, field, locale, isOurs])]));
  try {
    return await compareFirstClicks(time, PROCESSES);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
