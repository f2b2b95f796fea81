import type { Steps } from '../../arrays/steps.js';
import { keyReader } from '../../keys/key-reader.js';
import { ARRAY, OTHER, UNREADABLE, type Key } from '../../keys/key.js';
import { quote, unreadableMessage } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { warnOnce } from '../../warn.js';
import { find, joinCells } from '../cells.js';
import type { Findings } from '../examine.js';
import { ambiguityMessage } from './ambiguity.js';
import { importMessage } from './imports.js';
import { sampleOf } from './sample.js';
import { nearMissMessage, strayMessage } from './strays.js';
import { unknownDatesMessage } from './unknown-dates.js';
import { unknownUnitsMessage } from './unknown-units.js';

/** What there is to say of a column, by topic. Each topic is said once. */
export type Warnings = Record<string, string | undefined>;

function* objectsMessage(values: readonly unknown[], keyOf: (value: unknown) => Key) {
  const hasNoOrder = (key: Key): boolean =>
    key.class === OTHER || (key.class === ARRAY && (key.value as Key[]).some(hasNoOrder));
  const found = yield* find(values, (item) => typeof item !== 'string' && hasNoOrder(keyOf(item)));
  if (found === undefined) return undefined;
  return Array.isArray(found)
    ? `has lists of objects such as ${quote(found.find((item) => hasNoOrder(keyOf(item))))}, which sort only by their length. Give a value accessor that picks a field from each.`
    : `has values such as ${quote(found)} that have no order, so they tie. Give a value accessor or a compare function.`;
}

/** The one likeliest reason why a column's strings are out of order. */
function* misreadMessage(criterion: Criterion, { format, census }: Findings) {
  if (!census) return undefined;
  const { reading } = format;
  const sample = sampleOf(joinCells(census.withDigits, census.words));
  const hint =
    importMessage(sample, criterion, format) ??
    unknownDatesMessage(sample, criterion, format) ??
    unknownUnitsMessage(sample, criterion, reading);
  if (hint || criterion.type !== 'auto') return hint;
  if (reading) return yield* strayMessage(reading, census);
  return format.holds === 'text' ? yield* nearMissMessage(criterion, census) : undefined;
}

/** Where a column may not sort as its author expects. An imported type answers for itself. */
export function* findWarnings(
  values: readonly unknown[],
  criterion: Criterion,
  findings: Findings,
  isInherited?: boolean,
): Steps<Warnings> {
  const { type, compare } = criterion;
  if (typeof type === 'object') return {};
  const { format, census } = findings;
  const keyOf = keyReader(criterion, format);
  const warnings: Warnings = { misread: yield* misreadMessage(criterion, findings) };
  if (census && type !== 'auto') {
    const unreadable = yield* find(values, (value) => keyOf(value) === UNREADABLE);
    if (unreadable !== undefined) warnings.unreadable = unreadableMessage(unreadable);
  }
  if (census && format.reading && !isInherited)
    warnings.ambiguous = yield* ambiguityMessage(criterion, format.reading, census);
  if (!compare) warnings.objects = yield* objectsMessage(values, keyOf);
  return warnings;
}

export function* warnOfColumn(...column: Parameters<typeof findWarnings>): Steps {
  for (const [topic, message] of Object.entries(yield* findWarnings(...column)))
    warnOnce(column[1], topic, () => message);
}
