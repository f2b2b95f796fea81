import { memoize } from '../../memo.js';
import { isSymbol, unitOf, type Affixes } from '../../parsers/affixes.js';
import { currencies } from '../../parsers/units/currencies.js';
import { magnitudes } from '../../parsers/units/magnitudes.js';
import { metric } from '../../parsers/units/metric.js';
import { sizes } from '../../parsers/units/sizes.js';
import type { UnitTable } from '../../parsers/units/table.js';
import { oddRowsAmong, rowsOf } from '../cells.js';
import { addRows, commonest, mostCommon, type Tally } from '../tally.js';

/** How a column's units compare. */
export interface Scale {
  /** Nothing for one unit beside plain numbers: `5 kg` and `7`. */
  table: UnitTable | undefined;
  /** What most cells count: `g` for `2 kg`, `view` for `1.2M views`. */
  counted: string;
  /** What some words are worth, or nothing if they count something else. */
  factorOf: (words: string) => number | undefined;
}

/** One way in which a column writes the words around its numbers, and the rows that do. */
interface Spelling extends Pick<Affixes, 'words' | 'hasSymbol' | 'hasMarks'> {
  count: number;
}

/** The words of a number that has none. */
const NO_WORDS = '#';
/** A suffix this short is a unit. A longer one may be a name, or a remark on a stray. */
const MAX_UNIT_LENGTH = 3;
/** Free text has as many spellings as cells, so only the commonest choose the scale. */
const MAX_SPELLINGS = 64;

/** All that a scale needs of a cell, as a text that can be tallied: `$.#k` for `$1.5k`. */
export const spellingOf = ({ hasSymbol, hasMarks, words }: Affixes): string =>
  `${hasSymbol ? '$' : ' '}${hasMarks ? '.' : ' '}${words}`;

const commonSpellings = (clues: Tally): Spelling[] =>
  mostCommon(clues, MAX_SPELLINGS).map(([clue, count]) => ({
    hasSymbol: clue[0] === '$',
    hasMarks: clue[1] === '.',
    words: clue.slice(2),
    count,
  }));

const suffixOf = (words: string) => words.slice(words.indexOf('#') + 1);
const hasShortUnit = (words: string) =>
  words !== NO_WORDS && suffixOf(words).length <= MAX_UNIT_LENGTH;

/** Currencies are many and slow to learn, and plain whole numbers sort right without them. */
export const tablesFor = (spellings: Omit<Spelling, 'count'>[]): UnitTable[] =>
  spellings.some(({ hasMarks, words }) => hasMarks && words.length > MAX_UNIT_LENGTH)
    ? [magnitudes, sizes, metric, currencies]
    : [magnitudes, sizes, metric];

function scaleIn(table: UnitTable | undefined, spellings: Spelling[], locale: string): Scale {
  const measureOf = memoize((words) => {
    const { factor = 1, base = '', rest = words.replace(/^#/, '') } = table?.(words, locale) ?? {};
    return { factor, counts: base + (isSymbol(rest.trim()) ? '' : unitOf(rest.trim())) };
  });
  const countedThings: Tally = new Map();
  for (const { words, count } of spellings) {
    if (words !== NO_WORDS) addRows(countedThings, measureOf(words).counts, count);
  }
  const counted = commonest(countedThings);
  function factorOf(words: string) {
    // Among metric amounts, a plain number could be in any of their units.
    if (words === NO_WORDS) return table === metric ? undefined : 1;
    const { factor, counts } = measureOf(words);
    return counts === counted ? factor : undefined;
  }
  return { table, counted, factorOf };
}

/** Beside no other magnitude, `m` means millions only of money. */
const mayBeMetres = ({ words, hasSymbol }: Spelling) => !hasSymbol && /^m\b/.test(suffixOf(words));

/** Whether a family's units, which are `known`, are a scale and not just one unit. */
function isScale({ table, factorOf }: Scale, known: Spelling[], spellings: Spelling[]): boolean {
  if (table === magnitudes) return !known.every(mayBeMetres);
  if (table !== metric) return true;

  // One metric unit beside plain numbers is no scale: they are in that unit too.
  const odd = oddRowsAmong(rowsOf(spellings));
  const inOtherUnits = known.filter(({ words }) => factorOf(words) !== factorOf(known[0].words));
  const plain = spellings.filter(({ words }) => words === NO_WORDS);
  return rowsOf(inOtherUnits) > odd || rowsOf(plain) <= odd;
}

/** The rows that a family measures. They are none if over a third have a unit of another. */
function rowsMeasuredBy(scale: Scale, spellings: Spelling[], locale: string): number {
  const { table, factorOf } = scale;
  const known = spellings.filter(({ words }) => table?.(words, locale) && factorOf(words));
  const foreign = spellings.filter(
    ({ words }) => hasShortUnit(words) && !table?.(words, locale) && !factorOf(words),
  );
  const fits = rowsOf(foreign) <= rowsOf(spellings) / 3 && isScale(scale, known, spellings);
  return fits ? rowsOf(known) : 0;
}

/** A column's family is the first that measures the most of its rows. */
export function scaleOf(clues: Tally, locale: string): Scale {
  const spellings = commonSpellings(clues);
  const rowsWithWords = rowsOf(spellings.filter(({ words }) => words !== NO_WORDS));
  let best = { scale: scaleIn(undefined, spellings, locale), rows: 0 };
  for (const table of tablesFor(spellings)) {
    // The later families need not be learnt.
    if (best.rows === rowsWithWords) break;
    const scale = scaleIn(table, spellings, locale);
    const rows = rowsMeasuredBy(scale, spellings, locale);
    if (rows > best.rows) best = { scale, rows };
  }
  return best.scale;
}
