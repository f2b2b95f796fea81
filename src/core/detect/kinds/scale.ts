import { memoize } from '../../memo.js';
import type { Criterion } from '../../ordering/criterion.js';
import { languageOf } from '../../parsers/intl.js';
import { holdsDigit } from '../../parsers/layout.js';
import { isSymbol, unitOf, type Wording } from '../../parsers/number-layout.js';
import { currencies } from '../../parsers/units/currencies.js';
import { magnitudes } from '../../parsers/units/magnitudes.js';
import { measure } from '../../parsers/units/measure.js';
import { metric } from '../../parsers/units/metric.js';
import { sizes } from '../../parsers/units/sizes.js';
import type { UnitTable } from '../../parsers/units/table.js';
import { commonest, tallyBy, type Clues } from '../kind.js';
import { isLabel } from './wording.js';

/** How a column's units compare. */
export interface Scale {
  /** Nothing for one unit beside bare numbers: `5 kg` and `7`. */
  table?: UnitTable | undefined;
  /** What some words are worth, or nothing if they count something else than the column does. */
  factorOf: (words: string) => number | undefined;
  /** The value of a cell that needs no unit (`0`) or no number (French `mille`). */
  valueOfWord: (text: string) => number | undefined;
}

/** The first that fits a column is its own. */
const TABLES = [magnitudes, sizes, metric];
const BARE = '#';
/** A suffix this short is a unit or a seat. A longer one may be a remark on a stray. */
const MAX_UNIT_LENGTH = 3;

/** Currencies are many and slow to learn, and plain whole numbers sort right without them. */
const isKnown = ({ words, hasMarks }: Wording, locale: string) =>
  TABLES.some((table) => table(words, locale)) || (hasMarks && currencies(words, locale));

/** The street of `12 Elm St` and the room of `Room 12`, but not the scale of `5 Million USD`. */
export function isName(wording: Wording, { type, locale }: Criterion): boolean {
  const { unit, suffix } = wording;
  // German gives every noun a capital: `900 Aufrufe`.
  const mayBeNoun = languageOf(locale) !== 'en' && !suffix.includes(' ');
  const isLongLabel =
    type === 'auto' && suffix.length > MAX_UNIT_LENGTH && isLabel(suffix) && !mayBeNoun;
  return (unit === undefined || isLongLabel) && !isKnown(wording, locale);
}

/** `2B` and `4K` are flats or seats, unless the column has millions or nothing but thousands. */
const areSeats = (worded: Wording[]) =>
  worded.every(({ mayBeSeat, suffix }) => mayBeSeat && !/m/i.test(suffix)) &&
  worded.some(({ suffix }) => !/k/i.test(suffix));

/** Strays may each have a remark of their own, and a rare one says nothing about the scale. */
function withoutRemarks(wordings: Clues<Wording>, locale: string): Clues<Wording> {
  const counts = tallyBy(wordings, ({ words }) => words);
  const rare = (counts.get(commonest(counts)) ?? 0) / 100;
  const isRemark = (wording: Wording) =>
    (counts.get(wording.words) ?? 0) < rare &&
    wording.suffix.includes(' ') &&
    !isKnown(wording, locale);
  return new Map([...wordings].filter(([wording]) => !isRemark(wording)));
}

/** The scale in which a table measures what most of a column's cells count. */
function scaleIn(table: UnitTable | undefined, wordings: Clues<Wording>, locale: string) {
  const measureOf = memoize((words) => {
    const { factor = 1, base = '', rest = words.replace(/^#/, '') } = table?.(words, locale) ?? {};
    return { factor, counts: base + (isSymbol(rest.trim()) ? '' : unitOf(rest.trim())) };
  });
  const counted = commonest(
    tallyBy(wordings, ({ words }) => (words === BARE ? undefined : measureOf(words).counts)),
  );
  function factorOf(words: string) {
    const { factor, counts } = measureOf(words);
    return (words === BARE ? table !== metric : counts === counted) ? factor : undefined;
  }
  const valueOfWord = (text: string) =>
    text === '0' ? 0 : table && !holdsDigit(text) ? measure(table, text, locale) : undefined;
  return { table, factorOf, valueOfWord, counted };
}

export function scaleOf(allWordings: Clues<Wording>, criterion: Criterion): Scale | undefined {
  const { type, locale } = criterion;
  const wordings = withoutRemarks(allWordings, locale);
  const worded = [...wordings.keys()].filter(({ words }) => words !== BARE);
  if (type === 'auto' && areSeats(worded)) return undefined;
  const hasBare = worded.length < wordings.size;
  const hasOneUnit = worded.every(({ words }) => words === worded[0].words);

  const mayBeMoney = worded.some(
    ({ hasMarks, words }) => hasMarks && words.length > MAX_UNIT_LENGTH,
  );
  for (const table of mayBeMoney ? [...TABLES, currencies] : TABLES) {
    const known = worded.filter(({ words }) => table(words, locale));
    // Beside no other magnitude, `m` means millions only of money.
    const mayBeMetres = ({ suffix, hasSymbol }: Wording) => !hasSymbol && /^m\b/.test(suffix);
    if (table === magnitudes && known.every(mayBeMetres)) continue;
    // One metric unit beside bare numbers is no scale: they are in that unit too.
    if (table === metric && hasBare && hasOneUnit) continue;
    const scale = scaleIn(table, wordings, locale);
    const isForeign = ({ words, suffix }: Wording) =>
      suffix.length <= MAX_UNIT_LENGTH && !table(words, locale) && !scale.factorOf(words);
    if (known.some(({ words }) => scale.factorOf(words)) && !worded.some(isForeign)) return scale;
  }
  const unscaled = scaleIn(undefined, wordings, locale);
  return isLabel(unscaled.counted) ? undefined : unscaled;
}
