import { finish } from '../arrays/steps.js';
import { find } from '../detect/cells.js';
import type { Census } from '../detect/census.js';
import type { Findings } from '../detect/examine.js';
import { isMissedBy } from '../detect/reading.js';
import { nearestReading, pluralOf } from '../detect/warnings/strays.js';
import { quote } from '../keys/warnings.js';
import type { Criterion } from '../ordering/criterion.js';
import type { Conventions } from './conventions.js';
import type { Tally } from './counts.js';
import type { Nature } from './nature.js';

const ORDER_NAMES = { dmy: 'the day first', mdy: 'the month first', ymd: 'the year first' };
const MARK_NAMES = { '.': 'a decimal point', ',': 'a decimal comma' };
const PLURALS: Record<string, string | undefined> = {
  magnitude: 'numbers with magnitudes',
  metric: 'metric amounts',
  other: 'objects',
};

function conventionClause({ decimalMark, dateOrder, deciding }: Conventions, criterion: Criterion) {
  const convention = dateOrder ? ORDER_NAMES[dateOrder] : decimalMark && MARK_NAMES[decimalMark];
  if (!convention) return '';
  if (dateOrder && criterion.dateOrder) return `, with ${convention}, as dateOrder says`;
  const ground = deciding ? `${quote(deciding.text)} shows` : `is usual in '${criterion.locale}'`;
  return `, with ${convention}, as ${ground}`;
}

function whyText(criterion: Criterion, census: Census): string {
  const { withDigits, words, digitCount, wordCount } = census;
  if (!digitCount) return 'no cell holds a digit';
  if (wordCount > digitCount) return `most cells are words, such as ${quote(words.at(0)?.text)}`;
  const nearest = finish(nearestReading(criterion, census, digitCount - 1));
  const odd = nearest && finish(find(withDigits, isMissedBy(nearest)));
  if (!nearest || !odd)
    return `cells such as ${quote(withDigits.at(0)?.text)} are no known kind of value`;
  return 3 * nearest.misses > digitCount
    ? `too many cells are not ${pluralOf(nearest)}, such as ${quote(odd.text)}`
    : `${quote(odd.text)} shows that the other cells only look like ${pluralOf(nearest)}`;
}

/** Why a column is read as it is, in one sentence. */
export function reasonFor(
  criterion: Criterion,
  { census, isVaried }: Findings,
  { counts, strays }: Tally,
  { type, kind }: Nature,
  conventions: Conventions,
): string {
  if (type === 'empty') return 'Every cell is blank.';
  if (!counts.values && !counts.strays)
    return 'Every filled cell is listed in head, tail or order.';
  if (criterion.compare) return 'Its compare function orders it.';
  if (typeof criterion.type === 'object') return 'Its imported type reads it.';
  if (isVaried)
    return 'It is text, because its cells start with too many different words to be values.';
  if (!census) return `Its type is '${criterion.type}', so nothing is read from its strings.`;
  if (kind === 'text') return `It is text, because ${whyText(criterion, census)}.`;

  const filled = counts.values + counts.strays;
  const share = counts.strays
    ? `${counts.values} of its ${filled} filled cells are`
    : 'Its cells are';
  const start = criterion.type === 'auto' ? share : `Its type is '${criterion.type}', and it holds`;
  const straysClause = counts.strays ? `; the others, such as ${quote(strays[0])}, are strays` : '';
  return `${start} ${PLURALS[kind] ?? `${kind}s`}${conventionClause(conventions, criterion)}${straysClause}.`;
}
