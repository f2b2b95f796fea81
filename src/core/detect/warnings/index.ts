import { find, some } from '../../arrays/loops.js';
import type { Steps } from '../../arrays/steps.js';
import type { Detected, Format } from '../../keys/format.js';
import { keyReader } from '../../keys/key-reader.js';
import { ARRAY, OTHER, UNREADABLE, type Key } from '../../keys/key.js';
import { quote, unreadableMessage } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { warnOnce } from '../../warn.js';
import { sampleOf, takeCensus, type Census, type Column } from '../census.js';
import type { ReadFormat } from '../formats.js';
import { withoutPhrases } from '../phrases/split.js';
import type { Findings } from '../rules.js';
import { ambiguityMessage, mayBeAmbiguous } from './ambiguity.js';
import { bracketsMessage } from './brackets.js';
import { excerptOfCensus } from './excerpt.js';
import { hexGroupsMessage } from './hex-groups.js';
import { importMessage } from './imports.js';
import { passedOverMessage } from './passed-over.js';
import { unsureTimesMessage } from './relative-times.js';
import { nearMissMessage, repeatedCellMessage, strayMessage } from './strays.js';
import { unknownDatesMessage } from './unknown-dates.js';
import { unknownUnitsMessage } from './unknown-units.js';

/** What there is to say of a column, by topic. Each topic is said once. */
export type Warnings = Record<string, string | undefined>;

/** A column's census, with the phrases that its format passes over taken off. */
export function* censusAsRead(column: Column, { format, census: taken }: Findings): Steps<Census> {
  const census = taken ?? (yield* takeCensus(column, column.criterion));
  return {
    ...census,
    withDigits: yield* withoutPhrases(census.withDigits, format.reading?.phrases),
  };
}

/** An imported type or a compare function answers for objects itself. */
export function* objectsMessage(values: readonly unknown[], criterion: Criterion, format: Format) {
  if (typeof criterion.type === 'object' || criterion.compare) return undefined;
  const keyOf = keyReader(criterion, format);
  const hasNoOrder = (key: Key): boolean =>
    key.class === OTHER || (key.class === ARRAY && (key.value as Key[]).some(hasNoOrder));
  const found = yield* find(values, (item) => typeof item !== 'string' && hasNoOrder(keyOf(item)));
  if (found === undefined) return undefined;
  if (found instanceof Date)
    return 'has Dates behind a Proxy, whose time cannot be read, so they tie. Keep Dates out of the Proxy, or give a value accessor that returns the Date inside.';
  return Array.isArray(found)
    ? `has lists of objects such as ${quote(found.find((item) => hasNoOrder(keyOf(item))))}, which sort only by their length. Give a value accessor that picks a field from each.`
    : `has values such as ${quote(found)} that have no order, so they tie. Give a value accessor or a compare function.`;
}

/** The one likeliest reason why a column's strings are out of order. */
function* misreadMessage(column: Column, format: ReadFormat, census: Census) {
  const { criterion } = column;
  const { reading } = format;
  const excerpt = excerptOfCensus(census);
  const hint =
    importMessage(excerpt, criterion, format) ??
    hexGroupsMessage(excerpt, criterion, format) ??
    bracketsMessage(excerpt, criterion, reading) ??
    unknownDatesMessage(excerpt, criterion, format) ??
    unsureTimesMessage(excerpt, criterion, reading) ??
    passedOverMessage(excerpt, criterion, reading) ??
    unknownUnitsMessage(excerpt, criterion, reading);
  if (hint || criterion.type !== 'auto') return hint;
  if (reading) return yield* strayMessage(reading, census);
  if (format.holds !== 'text') return undefined;
  return (
    nearMissMessage(yield* sampleOf(column), criterion) ??
    (yield* repeatedCellMessage(census, criterion, format))
  );
}

/** Where a column's strings may not sort as its author expects. */
export function* stringWarnings(
  column: Column,
  format: ReadFormat,
  census: Census,
  isInherited = false,
): Steps<Warnings> {
  const { values, criterion } = column;
  const warnings: Warnings = { misread: yield* misreadMessage(column, format, census) };
  if (criterion.type !== 'auto') {
    const keyOf = keyReader(criterion, format);
    const unreadable = yield* find(values, (value) => keyOf(value) === UNREADABLE);
    if (unreadable !== undefined) warnings.unreadable = unreadableMessage(unreadable);
  }
  if (format.reading && !isInherited)
    warnings.ambiguous = yield* ambiguityMessage(criterion, format.reading, census);
  return warnings;
}

export function* warnOfStrings(column: Column, findings: Findings, isInherited = false): Steps {
  const census = yield* censusAsRead(column, findings);
  const warnings = yield* stringWarnings(column, findings.format, census, isInherited);
  for (const [topic, message] of Object.entries(warnings))
    warnOnce(column.criterion, topic, () => message);
}

export function* warnOfObjects(values: readonly unknown[], criterion: Criterion, format: Format) {
  const message = yield* objectsMessage(values, criterion, format);
  warnOnce(criterion, 'objects', () => message);
}

/** `8:09` may be a length of time, and `(14 reviews)` no loss. */
const isDoubtful = (value: unknown) =>
  typeof value === 'string' && /^\d:\d\d(:\d\d)?$|[(（]/.test(value);

/** A column that was read in one pass has no misses, so it seldom needs a census for warnings. */
export function* mayNeedWarning({ values, criterion }: Column, read: Detected): Steps<boolean> {
  if (read.stringsAreIds) return false;
  if (read.hasWords || (yield* some(values, isDoubtful))) return true;
  return yield* mayBeAmbiguous(values, criterion, read.format);
}
