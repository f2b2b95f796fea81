import type { Criterion } from '../ordering/criterion.js';
import { isBlank, isPlaceholder } from '../ordering/plain-value.js';
import { holdsDigit } from '../parsers/layout.js';
import { TEXT_FORMAT, type Format } from '../keys/format.js';
import { keyReader } from '../keys/key-reader.js';
import { OTHER, TEXT, DATE, NUMBER } from '../keys/key.js';
import { quote, warnOfUnreadable, warnOnce } from '../warnings/warn.js';
import { candidatesFor, isMisfit, type ParsedFormat } from './formats.js';

/** "A few" cells are at most this share of a column, and at most this many. */
const FEW_SHARE = 0.2;
const FEW_COUNT = 100;

function describeAmbiguousDate(criterion: Criterion, values: readonly unknown[], format: Format) {
  const texts = values.filter((value) => typeof value === 'string');
  const chosen = keyReader(criterion, format);
  for (const rival of candidatesFor(criterion).filter(({ kind }) => kind.type === 'date')) {
    const keyOf = keyReader(criterion, rival);
    if (texts.some((text) => isMisfit(keyOf(text)) && !isMisfit(chosen(text)))) continue;
    const sample = texts.find((text) => keyOf(text).value !== chosen(text).value);
    if (sample) {
      return `has dates such as ${quote(sample)} that could be read in more than one order. Set dateOrder ('dmy', 'mdy' or 'ymd') or locale.`;
    }
  }
  return undefined;
}

/** The cells that keep a column from having a format, if they are few. */
function fewMisfits(criterion: Criterion, values: readonly unknown[], format: Format) {
  const keyOf = keyReader(criterion, format);
  const limit = Math.min(FEW_COUNT, values.length * FEW_SHARE);
  const misfits = [];
  let words = 0;
  let read = 0;
  for (const value of values) {
    const key = keyOf(value);
    if (isMisfit(key)) misfits.push(value);
    else if (key.class === TEXT) words++;
    else if (key.class === NUMBER || key.class === DATE) read++;
    if (misfits.length > limit) return [];
  }
  const unread = misfits.length + words;
  return unread <= (unread + read) * FEW_SHARE ? misfits : [];
}

/** Lets ordinary text leave before any parsing. */
function hasManyWords(values: readonly unknown[]): boolean {
  const isWord = (value: unknown) =>
    typeof value === 'string' &&
    !isBlank(value) &&
    !holdsDigit(value) &&
    !isPlaceholder(value.trim());
  let words = 0;
  return values.some((value) => isWord(value) && ++words > values.length * FEW_SHARE);
}

function describeNearMiss(criterion: Criterion, values: readonly unknown[]) {
  if (hasManyWords(values)) return undefined;
  // A number parser keeps to the first unit that it meets, which may be the odd one out.
  for (const start of [0, values.length >> 1, values.length - 1]) {
    for (const format of candidatesFor(criterion)) {
      keyReader(criterion, format)(values[start]);
      const misfits = fewMisfits(criterion, values, format);
      if (!misfits.length) continue;
      const type = format.kind.type;
      return `sorts as text: nearly all of its cells are ${type}s, but not ${quote(misfits[0])}. Correct that cell, or set type: '${type}' (or 'text').`;
    }
  }
  return undefined;
}

/** Says where a column may not sort as its author expects. */
export function warnOfMisreads(
  criterion: Criterion,
  values: readonly unknown[],
  cells: readonly unknown[],
  format: Format | ParsedFormat,
  isInherited: boolean,
): void {
  const { type, compare, localeIsGiven, dateOrder } = criterion;
  if (typeof type === 'object') return;
  const keyOf = keyReader(criterion, format);

  const mayMisfit = format.holds === 'parsed';
  const misfit = mayMisfit ? values.findIndex((value) => isMisfit(keyOf(value))) : -1;
  if (misfit >= 0 && type !== 'auto') warnOfUnreadable(criterion, values[misfit]);
  else if (misfit >= 0) {
    warnOnce(
      criterion,
      'inherited',
      () =>
        `has the cell ${quote(values[misfit])}, which sorts as text because it is not written like the rest of the column. Correct it, or set type, locale or dateOrder.`,
    );
  }
  if (
    !isInherited &&
    'kind' in format &&
    format.kind.type === 'date' &&
    !localeIsGiven &&
    !dateOrder
  ) {
    warnOnce(criterion, 'ambiguous', () => {
      const isNumericDate = (value: unknown) =>
        typeof value === 'string' && /^\D*\d\d?[-/.]/.test(value);
      return values.some(isNumericDate) && describeAmbiguousDate(criterion, values, format);
    });
  }
  if (!isInherited && format === TEXT_FORMAT && type === 'auto' && !compare) {
    warnOnce(criterion, 'nearly', () => describeNearMiss(criterion, cells));
  }
  if (!compare) {
    warnOnce(criterion, 'objects', () => {
      const row = values.findIndex(
        (value) => typeof value !== 'string' && keyOf(value).class === OTHER,
      );
      return (
        row >= 0 &&
        `has values such as ${quote(values[row])} that have no order, so they tie. Give a value accessor or a compare function.`
      );
    });
  }
}
