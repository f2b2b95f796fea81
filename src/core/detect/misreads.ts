import { HEAVY, inSlices, type Steps } from '../arrays/steps.js';
import { keyReader } from '../keys/key-reader.js';
import { OTHER, UNREADABLE } from '../keys/key.js';
import type { Criterion } from '../ordering/criterion.js';
import { quote, warnOfUnreadable } from '../keys/warnings.js';
import { warnOnce } from '../warn.js';
import { countRows } from './cells.js';
import type { Census } from './census.js';
import type { ReadFormat } from './formats.js';
import { date } from './kinds/date.js';
import { kindsFor } from './kinds/index.js';
import { bestReading, isMissedBy, readingsOf, type Reading } from './reading.js';

function* find<Item>(
  items: { length: number; at(index: number): Item | undefined },
  test: (item: Item) => unknown,
) {
  let found: Item | undefined;
  yield* inSlices(items.length, HEAVY, (start, end) => {
    for (let i = start; i < end && found === undefined; i++)
      if (test(items.at(i) as Item)) found = items.at(i);
    return found !== undefined;
  });
  return found;
}

const pluralOf = ({ kind }: Reading) => `${kind.type ?? 'id'}s`;

const fixFor = ({ kind }: Reading) =>
  `Correct that cell, list it in tail, or set type: '${kind.type ?? 'binary'}' (or 'text').`;

export function* mayHaveAmbiguousDates(
  values: readonly unknown[],
  criterion: Criterion,
  { kind }: Reading,
) {
  if (kind !== date || criterion.localeIsGiven || criterion.dateOrder) return false;
  return !!(yield* find(
    values,
    (value) => typeof value === 'string' && /^\D*\d\d?[-/.]/.test(value),
  ));
}

function* warnOfAmbiguousDates(
  criterion: Criterion,
  chosen: Reading,
  { withDigits }: Census,
): Steps {
  const misses = yield* countRows(withDigits, isMissedBy(chosen));
  for (const rival of readingsOf(date, chosen.clues, criterion)) {
    if ((yield* countRows(withDigits, isMissedBy(rival), misses)) > misses) continue;
    const sample = yield* find(withDigits, ({ bare }) => rival.parse(bare) !== chosen.parse(bare));
    if (!sample) continue;
    warnOnce(
      criterion,
      'ambiguous',
      () =>
        `has dates such as ${quote(sample.text)} that could be read in more than one order. Set dateOrder ('dmy', 'mdy' or 'ymd') or locale.`,
    );
  }
}

function* warnOfStrays(criterion: Criterion, reading: Reading, { withDigits }: Census): Steps {
  const isMissed = isMissedBy(reading);
  const stray = yield* find(withDigits, (cell) => !cell.isNative && isMissed(cell));
  warnOnce(
    criterion,
    'stray',
    () =>
      stray &&
      `sorts as ${pluralOf(reading)}, but ${quote(stray.text)} is not written like the rest. It goes by the value that it starts with, or else with the strays. ${fixFor(reading)}`,
  );
}

/** A column of which between a half and two thirds read. */
function* warnOfNearMiss(criterion: Criterion, census: Census): Steps {
  const { withDigits, digitCount, filledCount } = census;
  // One cell that reads is no sign of anything, and neither are a few among words.
  const allowed = digitCount - Math.max(2, filledCount / 2);
  if (allowed <= digitCount / 3) return;
  const reading = yield* bestReading(kindsFor(criterion), withDigits, criterion, allowed);
  if (!reading || reading.misses <= digitCount / 3) return;
  const sample = yield* find(withDigits, isMissedBy(reading));
  warnOnce(
    criterion,
    'nearly',
    () =>
      `sorts as text: half or more of its cells are ${pluralOf(reading)}, but too many are not, such as ${quote(sample?.text)}. ${fixFor(reading)}`,
  );
}

/** Says where a column may not sort as its author expects. */
export function* warnOfMisreads(
  values: readonly unknown[],
  criterion: Criterion,
  format: ReadFormat,
  census: Census | undefined,
  isInherited: boolean,
): Steps {
  const { type, compare } = criterion;
  if (typeof type === 'object') return;
  const keyOf = keyReader(criterion, format);
  const { reading } = format;

  if (census && type !== 'auto') {
    const unreadable = yield* find(values, (value) => keyOf(value) === UNREADABLE);
    if (unreadable !== undefined) warnOfUnreadable(criterion, unreadable);
  } else if (census && reading) yield* warnOfStrays(criterion, reading, census);
  else if (census && format.holds === 'text') yield* warnOfNearMiss(criterion, census);

  if (
    census &&
    reading &&
    !isInherited &&
    (yield* mayHaveAmbiguousDates(values, criterion, reading))
  ) {
    yield* warnOfAmbiguousDates(criterion, reading, census);
  }
  if (compare) return;
  const opaque = yield* find(
    values,
    (value) => typeof value !== 'string' && keyOf(value).class === OTHER,
  );
  warnOnce(
    criterion,
    'objects',
    () =>
      opaque !== undefined &&
      `has values such as ${quote(opaque)} that have no order, so they tie. Give a value accessor or a compare function.`,
  );
}
