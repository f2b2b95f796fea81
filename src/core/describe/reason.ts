import type { Census } from '../detect/census.js';
import type { ReadFormat } from '../detect/formats.js';
import { number } from '../detect/kinds/number.js';
import { TEXT_BELOW } from '../detect/phrases/split.js';
import { isMissedBy } from '../detect/reading.js';
import { commonest } from '../detect/tally.js';
import type { Warnings } from '../detect/warnings/index.js';
import { nearestReading, pluralOf } from '../detect/warnings/strays.js';
import { quote } from '../keys/warnings.js';
import type { Criterion } from '../ordering/criterion.js';
import type { Conventions } from './conventions.js';
import type { Places } from './counts.js';
import type { Nature } from './nature.js';

/** What detection found. There is no census or sample where the ordering settles it. */
export interface Inspection {
  format: ReadFormat;
  census?: Census;
  sample?: Census;
  warnings: Warnings;
}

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

const nameOf = (phrase: string) =>
  phrase === TEXT_BELOW ? 'the text below each value' : quote(phrase);

function phrasesClause({ reading }: ReadFormat): string {
  if (!reading) return '';
  const { kind, clues, phrases } = reading;
  const names = [...(phrases?.leads ?? []), ...(phrases?.trails ?? [])].sort().map(nameOf);
  // A rate such as `/month` reads as the column's unit, and is passed over as a phrase is.
  const unit = (kind.ofEnds ?? kind) === number ? commonest(clues) : '';
  if (/^\/|^per /.test(unit)) names.push(quote(unit));
  if (phrases?.hasFreeText) names.push('the words after each value');
  return names.length > 0 ? `; it passes over ${names.join(' and ')}` : '';
}

function straysClause({ counts, strays: [first] }: Places): string {
  if (!counts.strays) return '';
  return counts.strays === 1
    ? `; ${quote(first)} is not one of them, so it sorts apart`
    : `; ${counts.strays} cells, such as ${quote(first)}, are not, so they sort apart`;
}

function whyText(criterion: Criterion, census: Census, sample: Census): string {
  const { withDigits, words, digitRows, wordRows } = census;
  if (digitRows === 0) return 'no cell holds a digit';
  if (wordRows > digitRows) return `most cells are words, such as ${quote(words[0].text)}`;
  const nearest = nearestReading(sample.withDigits, criterion, sample.digitRows - 1);
  const odd = nearest && withDigits.find(isMissedBy(nearest));
  if (!nearest || !odd)
    return `cells such as ${quote(withDigits[0].text)} are no known kind of value`;
  const isLookAlike = nearest.misses <= sample.digitRows / 3;
  return isLookAlike
    ? `${quote(odd.text)} shows that the other cells only look like ${pluralOf(nearest)}`
    : `too many cells are not ${pluralOf(nearest)}, such as ${quote(odd.text)}`;
}

/** Why a column is read as it is, in one sentence. */
export function reasonFor(
  criterion: Criterion,
  { format, census, sample }: Inspection,
  places: Places,
  { type, kind }: Nature,
  conventions: Conventions,
): string {
  const { counts } = places;
  if (type === 'empty') return 'Every cell is blank.';
  if (!counts.values && !counts.strays)
    return 'Every filled cell is listed in head, tail or order.';
  if (criterion.compare) return 'Its compare function orders it.';
  if (typeof criterion.type === 'object') return 'Its imported type reads it.';
  if (!census || !sample)
    return `Its type is '${criterion.type}', so nothing is read from its strings.`;
  if (kind === 'text')
    return `This column holds text, because ${whyText(criterion, census, sample)}.`;

  const start =
    criterion.type === 'auto'
      ? 'This column holds'
      : `Its type is '${criterion.type}', and it holds`;
  return `${start} ${PLURALS[kind] ?? `${kind}s`}${conventionClause(conventions, criterion)}${phrasesClause(format)}${straysClause(places)}.`;
}
