import { quote } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { inAscii } from '../../parsers/layout.js';
import { unitOf, type Wording } from '../../parsers/number-layout.js';
import { phraseOf } from '../../parsers/phrase.js';
import type { Cell } from '../cells.js';
import type { Clues } from '../kind.js';
import { amount } from '../kinds/amount.js';
import { scaleOf } from '../kinds/scale.js';
import { wordingOf } from '../kinds/wording.js';
import { isMissedBy, type Reading } from '../reading.js';
import { areMost } from './sample.js';

/** Small words before the number or none, and then one word, or a few small ones. */
const AMOUNT_WORDS =
  /^[-−+]?(?:\S{0,3}\p{Sc} ?)?(?:[\p{Ll}\p{Lo}\p{M}’'. ]{2,16}[-−]?|Vor)?#(?:[\p{L}\p{M}'"′″°][^\s,:;(]*(?: [^\s\p{Lu}(]+){0,2}(?: \S{0,3}\p{Sc}\S{0,2})?)?$/u;
/** Codes, seats and ordinals, which sort right as text. */
const LABEL = /^[\p{Lu}-]+#|^\w+-#|#([A-Za-f]|(st|nd|rd|th|er|e|ème)\b.*)$/u;

const WORD = '[\\p{L}\\p{M}]+\\.?';
const DATES_IN_WORDS = [
  `^(${WORD},? )?\\d\\d?\\.? (${WORD} ){1,3}\\d{4}(?!\\d)`,
  `^\\d{4}\\.? (${WORD} ){1,2}\\d\\d?(?!\\d)`,
  '^\\d{4} [\\p{Lo}\\p{M}]+$|^[\\p{Lo}\\p{M}]+ \\d{4}$',
];
const SHORT_DATE = /^[0-3]?\d([./])[0-3]?\d(\1\d\d)?$/;

/** The words around a cell's number, if it looks like an amount. */
function amountWordsOf({ bare }: Cell): string | undefined {
  const { number, words, more } = phraseOf(bare);
  const hasOneUnit = !more || /^\d+ ?[^\s\d]{1,8}$/.test(more);
  const looksLikeAmount = number && hasOneUnit && AMOUNT_WORDS.test(words) && !LABEL.test(words);
  return looksLikeAmount ? unitOf(words.replace(/[-−+\p{Sc}]/gu, '')) : undefined;
}

const localeFix = ({ locale, localeIsGiven }: Criterion) =>
  localeIsGiven
    ? `check that locale '${locale}' is their language`
    : 'set locale to their language';

/** A cell whose unit a column of amounts passes over, though it may change the order. */
function cellWithIgnoredUnit(sample: Cell[], criterion: Criterion, reading: Reading) {
  const scale = scaleOf(reading.clues as Clues<Wording>, criterion);
  const read = sample.filter((cell) => !isMissedBy(reading)(cell));
  // By the cells' own words, because `ft` may also be a currency.
  const units = new Set(read.map(({ bare }) => unitOf(/\p{L}+$/u.exec(bare)?.[0] ?? '')));
  units.delete('');
  return read.find(({ bare }) => {
    const { unit, words = '' } = wordingOf(bare) ?? {};
    if (!unit || (scale?.table && scale.factorOf(words))) return false;
    // `30万` beside `9000` has a scale, where `950 ft` beside `80` has none.
    const mayBeScale = !criterion.localeIsGiven && /\p{Lo}|\p{Script=Cyrillic}/u.test(unit);
    return units.size > 1 || mayBeScale;
  });
}

function unknownDatesMessage(sample: Cell[], criterion: Criterion) {
  const inWords = new RegExp(DATES_IN_WORDS.join('|'), 'u');
  const dates = sample.filter(({ bare }) => inWords.test(inAscii(bare)));
  if (dates.length > 1 && areMost(dates, sample))
    return `seems to hold dates such as ${quote(dates[0].text)}, but sorts as text. To read them, ${localeFix(criterion)}, or give a value accessor that makes a Date. Otherwise set type: 'text'.`;
  const short = sample.filter(({ bare }) => SHORT_DATE.test(bare));
  // Neither versions nor scores are padded.
  const padded = short.find(({ bare }) => /\b0\d/.test(bare));
  return padded && short.length === sample.length
    ? `seems to hold dates such as ${quote(padded.text)}, but sorts as text. Set type: 'date' and locale, or type: 'text'.`
    : undefined;
}

/** A cell of a column of numbers among several words, if the column's reading misses it. */
function cellWithUnknownUnit(sample: Cell[], reading: Reading | undefined) {
  const amounts = sample.filter((cell) => amountWordsOf(cell));
  const worded = amounts.filter((cell) => amountWordsOf(cell) !== '#');
  if (!areMost(amounts, sample) || new Set(worded.map(amountWordsOf)).size < 2) return undefined;
  return reading ? worded.find(isMissedBy(reading)) : worded[0];
}

/** For numbers and dates among words that the column's locale does not have. */
export function unknownWordsMessage(sample: Cell[], criterion: Criterion, reading?: Reading) {
  const asDates = !reading && criterion.type === 'auto' && unknownDatesMessage(sample, criterion);
  if (asDates) return asDates;
  const cell =
    (reading?.kind === amount ? cellWithIgnoredUnit(sample, criterion, reading) : undefined) ??
    (criterion.type === 'auto' ? cellWithUnknownUnit(sample, reading) : undefined);
  return (
    cell &&
    `has numbers among words or units that it does not know, such as ${quote(cell.text)}, so they may be out of order. To read them, ${localeFix(criterion)}, or convert them in a value accessor or a type of your own. Otherwise set type: 'text'.`
  );
}
