import { describeColumn, sortRows } from '../dist/esm/core/index.js';
import { seededRandom } from './data.js';
import { timeInRounds } from './measure.js';
import { measurePauses } from './pauses.js';
import { round, table, times } from './report.js';

const CELLS = 5000;
const FREE_TEXT_CELLS = 50_000;
const TYPES = ['auto', 'number', 'date'];
const ROUNDS = 3;

function columnsOf(makers, length) {
  // Joining makes each string flat, as parsed ones are.
  const columnOf = (make) => Array.from({ length }, () => [...make()].join(''));
  return Object.entries(makers).map(([name, make]) => ({ name, cells: columnOf(make) }));
}

/** Everyday columns of text that hold digits, and so might be taken for values. */
function textColumns(cities, length) {
  const random = seededRandom(23);
  const below = (limit) => Math.floor(random() * limit);
  const oneOf = (items) => items[below(items.length)];
  const some = (count, make, gap = '') => Array.from({ length: count }, make).join(gap);
  const hex = (count) => some(count, () => oneOf('0123456789abcdef'));
  const city = () => oneOf(cities).name;
  const host = () => oneOf(['web', 'api', 'db', 'app']) + below(30);
  const move = () =>
    oneOf(['', '', 'N', 'B', 'R', 'Q']) + oneOf(['', '', 'x']) + oneOf('abcdefgh') + (1 + below(8));
  const price = () => `$${below(20_000).toLocaleString('en')}`;
  const sentence = () => `${city()} sent ${below(900)} boxes to ${city()} in week ${below(52)}`;

  const cells = {
    tickets: () => `Ticket ${below(10_000)} about ${city()}`,
    'instance ids': () => `i-0${hex(16)}`,
    'lists of hosts': () => some(4, host, ', '),
    'chess moves': () => some(6, (_, turn) => `${turn + 1}. ${move()} ${move()}`, ' '),
    sentences: sentence,
    'products with sizes': () => `${city()} ${oneOf(['Cola', 'Gin'])} ${50 * (1 + below(19))} ml`,
    'French addresses': () => `${1 + below(200)} rue de ${city()}, ${10_000 + below(80_000)}`,
    'file paths': () => `/srv/${host()}/${2020 + below(9)}/${hex(6)}/report-${below(99)}.pdf`,
    'phone numbers': () =>
      `+${1 + below(90)} (${100 + below(900)}) ${100 + below(900)}-${below(1e4)}`,
    'IP addresses with ports': () => `${some(4, () => below(256), '.')}:${below(65_536)}`,
    'browser versions': () =>
      `${oneOf(['Firefox', 'Edge'])}/${below(140)}.0.${below(7000)} (${city()})`,
    'room numbers': () => `Room ${1 + below(40)}.${1 + below(120)}`,
    usernames: () =>
      city()
        .toLowerCase()
        .replace(/[^a-z]/g, '') + below(100),
    'half prices, half sentences': () => (below(2) ? price() : sentence()),
  };
  return columnsOf(cells, length);
}

/** Columns of values in which nearly every cell has words of its own. */
function freeTextColumns(cities, length) {
  const random = seededRandom(29);
  const below = (limit) => Math.floor(random() * limit);
  const oneOf = (items) => items[below(items.length)];
  const city = () => oneOf(cities).name;
  const word = () => city().toLowerCase();
  const price = () => `$${below(20_000).toLocaleString('en')}`;
  const day = () => `${oneOf(['Jan', 'Apr', 'Oct'])} ${1 + below(28)}, ${2020 + below(9)}`;
  const sentence = () => `${city()} sent ${below(900)} boxes to ${city()} in week ${below(52)}`;

  const cells = {
    '`3 blue chairs`': () => `${1 + below(99)} ${word()} ${oneOf(['chairs', 'desks', 'lamps'])}`,
    '`$950 near Lyon`': () => `${price()} near ${city()}`,
    '`2 kg from Lyon`': () => `${1 + below(900)} ${oneOf(['g', 'kg'])} from ${city()}`,
    '`Jan 4, 2031 in Lyon`': () => `${day()} in ${city()}`,
    '`1,200 (Lyon)`': () => `${below(20_000).toLocaleString('en')} (${city()})`,
    'prices, a fifth of them sentences': () => (below(5) ? price() : sentence()),
    'half prices, half sentences': () => (below(2) ? price() : sentence()),
  };
  return columnsOf(cells, length);
}

function inDevelopment(work) {
  process.env.NODE_ENV = 'development';
  work();
  process.env.NODE_ENV = 'production';
}

function pathsFor(cells) {
  const withNumber = [...cells, 7];
  return {
    '`sortRows`': () => sortRows(cells),
    'with one real number': () => sortRows(withNumber),
    'in `de`': () => sortRows(cells, { locale: 'de' }),
    'in development': () => inDevelopment(() => sortRows(cells)),
    '`describeColumn`': () => describeColumn(cells),
  };
}

/** What each path costs on each column, as a multiple of a sort by `localeCompare`. */
export function textColumnsTable(cities) {
  const lines = textColumns(cities, CELLS).map(({ name, cells }) => {
    if (describeColumn(cells).kind !== 'text') throw new Error(`"${name}" is not read as text.`);
    const peer = ['peer', () => cells.toSorted((a, b) => a.localeCompare(b))];
    const [[, peerTime], ...ours] = timeInRounds(
      [peer, ...Object.entries(pathsFor(cells))],
      ROUNDS,
    );
    return [name, round(peerTime), ...ours.map(([, time]) => times(time / peerTime))];
  });
  return table(['5,000 cells of', '`localeCompare`', ...Object.keys(pathsFor([]))], lines);
}

/**
 * What each type costs on values beside free text, as a multiple of a numeric collator's sort, and
 * the longest stretch of `sortRowsAsync` under any of them.
 */
export async function freeTextTable(cities) {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const lines = [];
  for (const { name, cells } of freeTextColumns(cities, FREE_TEXT_CELLS)) {
    const sorts = TYPES.map((type) => [type, () => sortRows(cells, { type })]);
    const peer = ['peer', () => cells.toSorted(compare)];
    const [[, peerTime], ...ours] = timeInRounds([peer, ...sorts], 1);
    let longest = 0;
    for (const type of TYPES)
      longest = Math.max(longest, (await measurePauses(cells, { type }, 1)).at(-1));
    const costs = ours.map(([, time]) => times(time / peerTime));
    lines.push([name, round(peerTime), ...costs, round(longest)]);
  }
  const headings = TYPES.map((type) => `\`'${type}'\``);
  return table(['50,000 cells of', 'Collator', ...headings, 'Longest stretch'], lines);
}
