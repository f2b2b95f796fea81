import type { Census } from '../detect/census.js';
import type { Findings } from '../detect/examine.js';
import type { ReadFormat } from '../detect/formats.js';
import { commonest, type Clues } from '../detect/kind.js';
import { number } from '../detect/kinds/number.js';
import { isMissedBy } from '../detect/reading.js';
import { rowsOf, sampleOf } from '../detect/warnings/sample.js';
import { nearestReading, pluralOf } from '../detect/warnings/strays.js';
import { quote } from '../keys/warnings.js';
import type { Criterion } from '../ordering/criterion.js';
import type { Conventions } from './conventions.js';
import type { Tally } from './counts.js';
import type { Nature } from './nature.js';

const ORDER_NAMES = { dmy: 'the day first', mdy: 'the month first', ymd: 'the year first' };
const MARK_NAMES = { '.': 'a decimal point', ',': 'a decimal comma' };
const PLURALS: Record<string, string | undefined> = {
  magnitude: 'numbers, some shortened to thousands or millions',
  metric: 'metric amounts',
  size: 'file sizes',
  duration: 'lengths of time',
  other: 'objects',
};

function conventionClause({ decimalMark, dateOrder, deciding }: Conventions, criterion: Criterion) {
  const convention = dateOrder ? ORDER_NAMES[dateOrder] : decimalMark && MARK_NAMES[decimalMark];
  if (!convention) return '';
  if (dateOrder && criterion.dateOrder) return `, written with ${convention}, as dateOrder says`;
  const ground = deciding ? `${quote(deciding.text)} shows` : `is usual in '${criterion.locale}'`;
  return `, written with ${convention}, as ${ground}`;
}

/** A rate such as `/month` reads as the column's unit, and is passed over as a phrase is. */
function passedOver({ reading }: ReadFormat): string[] {
  const unit =
    (reading?.kind.ofEnds ?? reading?.kind) === number &&
    commonest(reading?.clues as Clues<string>);
  return [
    ...new Set([...(reading?.phrases?.shown.values() ?? [])].flat().filter(Boolean).sort()),
    ...(unit && /^\/|^per /.test(unit) ? [unit] : []),
  ];
}

const nameOf = (phrase: string) => (phrase === '…' ? 'the text below each value' : quote(phrase));

const phrasesClause = (phrases: string[]) =>
  phrases.length ? `; it passes over ${phrases.map(nameOf).join(' and ')}` : '';

function straysClause({ counts, strays: [first] }: Tally): string {
  if (!counts.strays) return '';
  return counts.strays === 1
    ? `; ${quote(first)} is not one of them, so it sorts apart`
    : `; ${counts.strays} cells, such as ${quote(first)}, are not, so they sort apart`;
}

function whyText(criterion: Criterion, census: Census): string {
  const { withDigits, words, digitCount, wordCount } = census;
  if (!digitCount) return 'no cell holds a digit';
  if (wordCount > digitCount) return `most cells are words, such as ${quote(words.at(0)?.text)}`;
  const cells = sampleOf(withDigits);
  const nearest = nearestReading(criterion, cells, rowsOf(cells) - 1);
  const odd = nearest && cells.find(isMissedBy(nearest));
  if (!nearest || !odd)
    return `cells such as ${quote(withDigits.at(0)?.text)} are no known kind of value`;
  return 3 * nearest.misses > rowsOf(cells)
    ? `too many cells are not ${pluralOf(nearest)}, such as ${quote(odd.text)}`
    : `${quote(odd.text)} shows that the other cells only look like ${pluralOf(nearest)}`;
}

/** Why a column is read as it is, in one sentence. */
export function reasonFor(
  criterion: Criterion,
  { census, format }: Findings,
  tally: Tally,
  { type, kind }: Nature,
  conventions: Conventions,
): string {
  const { counts } = tally;
  if (type === 'empty') return 'Every cell is blank.';
  if (!counts.values && !counts.strays)
    return 'Every filled cell is listed in head, tail or order.';
  if (criterion.compare) return 'Its compare function orders it.';
  if (typeof criterion.type === 'object') return 'Its imported type reads it.';
  if (!census) return `Its type is '${criterion.type}', so nothing is read from its strings.`;
  if (kind === 'text') return `This column holds text, because ${whyText(criterion, census)}.`;

  const start =
    criterion.type === 'auto'
      ? 'This column holds'
      : `Its type is '${criterion.type}', and it holds`;
  return `${start} ${PLURALS[kind] ?? `${kind}s`}${conventionClause(conventions, criterion)}${phrasesClause(passedOver(format))}${straysClause(tally)}.`;
}
