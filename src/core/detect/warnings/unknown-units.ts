import { quote } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { numberLayoutOf } from '../../parsers/number.js';
import { firstPartOf } from '../../parsers/parts.js';
import { unitOf, type Wording } from '../../parsers/wording.js';
import type { Cell } from '../cells.js';
import type { Clues } from '../kind.js';
import { amount } from '../kinds/amount.js';
import { scaleOf } from '../kinds/scale.js';
import { isMissedBy, type Reading } from '../reading.js';
import { areMost } from './sample.js';

/** Small words before the number or none, and then a rate, one word, or a few small ones. */
const AMOUNT_WORDS =
  /^[-−+]?(?:\S{0,3}\p{Sc} ?)?(?:[\p{Ll}\p{Lo}\p{M}’'. ]{2,16}[-−]?|Vor)?#(?:(?:\p{Sc}?\/(?=\p{L})|[\p{L}\p{M}'"′″°])[^\s,:;(]*(?: [^\s\p{Lu}(]+){0,2}(?: \S{0,3}\p{Sc}\S{0,2})?)?$/u;
/** Codes, seats and ordinals, which sort right as text: `AB-7`, `19QZ`, `12c`, `3rd place`. */
const LABEL = /^[\p{Lu}-]+ ?\d|^\w+-\d|^\d+([A-Z]+|[a-f]| [A-Za-f]|(st|nd|rd|th|er|e|ème)\b.*)$/u;

/** The words around a cell's number, if it looks like an amount. */
function amountWordsOf({ bare }: Cell): string | undefined {
  const { number, words, more } = firstPartOf(bare);
  const hasOneUnit = !more || /^\d+ ?[^\s\d]{1,8}$/.test(more);
  const looksLikeAmount = number && hasOneUnit && AMOUNT_WORDS.test(words) && !LABEL.test(bare);
  return looksLikeAmount ? unitOf(words.replace(/[-−+\p{Sc}]/gu, '')) : undefined;
}

export const localeFix = ({ locale, localeIsGiven }: Criterion) =>
  localeIsGiven
    ? `check that locale '${locale}' is their language`
    : 'set locale to their language';

/** A cell whose unit a column of amounts passes over, though it may change the order. */
function cellWithIgnoredUnit(sample: Cell[], criterion: Criterion, reading: Reading) {
  const scale = scaleOf(reading.clues as Clues<Wording>, criterion.locale);
  const read = sample.filter((cell) => !isMissedBy(reading)(cell));
  const units = new Set(read.flatMap(({ bare }) => numberLayoutOf(bare)?.unit || []));
  return read.find(({ bare }) => {
    const { unit, words = '' } = numberLayoutOf(bare) ?? {};
    if (!unit || (scale.table && scale.factorOf(words))) return false;
    // `30万` beside `9000` has a scale, where `950 ft` beside `80` has none.
    const mayBeScale = !criterion.localeIsGiven && /\p{Lo}|\p{Script=Cyrillic}/u.test(unit);
    return units.size > 1 ? unit !== scale.counted : mayBeScale;
  });
}

/** A cell of a column of numbers among several words, if the column's reading misses it. */
function cellWithUnknownUnit(sample: Cell[], reading: Reading | undefined) {
  const amounts = sample.filter((cell) => amountWordsOf(cell));
  const worded = amounts.filter((cell) => amountWordsOf(cell) !== '#');
  if (!areMost(amounts, sample) || new Set(worded.map(amountWordsOf)).size < 2) return undefined;
  return reading ? worded.find(isMissedBy(reading)) : worded[0];
}

export function unknownUnitsMessage(sample: Cell[], criterion: Criterion, reading?: Reading) {
  const cell =
    (reading?.kind === amount ? cellWithIgnoredUnit(sample, criterion, reading) : undefined) ??
    (criterion.type === 'auto' ? cellWithUnknownUnit(sample, reading) : undefined);
  if (!cell) return undefined;
  return `has numbers among words or units that it does not know, such as ${quote(cell.text)}, so they may be out of order. To read them, ${localeFix(criterion)}, or make a type of their scale, as in type: units({ lb: 16, oz: 1 }). Otherwise set type: 'text'.`;
}
