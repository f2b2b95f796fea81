import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { format, resolveConfig } from 'prettier';
import { OURS } from './works.js';

const PAGE = 'docs/performance.md';

export const shouldWrite = process.argv.includes('--write');
export const machine = `${cpus()[0].model}, ${cpus().length} cores`;

export const round = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });
export const times = (ratio) =>
  `${ratio < 10 ? ratio.toFixed(ratio < 0.1 ? 2 : 1) : ratio.toLocaleString('en', { maximumSignificantDigits: 2 })}×`;

export function table(header, rows) {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** Milliseconds for each library, and our lead over the fastest of the others. */
export function timesTable(results) {
  const libraries = Object.keys(results[0].times);
  const cell = (time) => (time === null ? 'other order' : round(time));
  return table(
    ['Work', 'Lead', ...libraries.map((library) => (library === OURS ? 'Ours' : library))],
    results.map((result) => [
      result.name,
      `**${times(result.ratio)}**`,
      ...libraries.map((library) => cell(result.times[library])),
    ]),
  );
}

export const leadsTable = (results) =>
  table(
    ['Work', 'Fastest peer', 'Peer', 'Ours', 'Lead'],
    results.map((result) => [
      result.name,
      result.fastestPeer,
      round(result.times[result.fastestPeer]),
      round(result.times[OURS]),
      `**${times(result.ratio)}**`,
    ]),
  );

/** Prints a section and, with `--write`, puts it between its markers in the docs. */
export async function report(section, markdown) {
  const options = { ...(await resolveConfig(PAGE)), filepath: PAGE };
  console.log(await format(`## ${section}\n\n${markdown}`, options));
  if (!shouldWrite) return;
  const markers = new RegExp(`(<!-- ${section} -->)[^]*(<!-- /${section} -->)`);
  const page = readFileSync(PAGE, 'utf8').replace(
    markers,
    (_, open, close) => `${open}\n\n${markdown}\n\n${close}`,
  );
  writeFileSync(PAGE, await format(page, options));
}
