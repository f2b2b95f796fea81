import type { Distinct } from '../arrays/distinct.js';
import type { Steps } from '../arrays/steps.js';
import { TEXT_FORMAT, type Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { takeCensus, type Census } from './census.js';
import type { ReadFormat } from './formats.js';
import { withoutPhrases } from './phrases.js';
import { detectAuto, detectDeclared, rowsReadBy } from './rules.js';

/**
 * Children and pinned rows are read as the rows that they belong with, unless those say nothing of
 * how, or another kind reads more of them: months under years, `900 kB` under `2 MB`.
 */
function* inherit(inherited: ReadFormat, own: ReadFormat, census: Census): Steps<ReadFormat> {
  if (!own.read) return inherited;
  if (inherited.holds !== 'parsed' || !inherited.reading) return own;
  const { reading } = own;
  if (!reading || (reading.kind === inherited.reading.kind && !reading.phrases)) return inherited;
  const readsMore =
    (yield* rowsReadBy(reading, census)) > (yield* rowsReadBy(inherited.reading, census));
  return readsMore ? own : inherited;
}

/** What detection found in a column. There is no census where the ordering settles it. */
export interface Findings {
  format: ReadFormat;
  census?: Census;
}

/** Finds how a column's strings are to be read, from all of its values and whatever their order. */
export function* examine(column: Distinct, criterion: Criterion, inherited?: Format) {
  const { type, compare } = criterion;
  const isDeclared = type === 'number' || type === 'date';
  if (!(isDeclared || (type === 'auto' && !compare)) || inherited?.holds === 'text')
    return { format: TEXT_FORMAT } as Findings;
  const census = yield* takeCensus(column, criterion);
  const own = yield* (isDeclared ? detectDeclared : detectAuto)(census, criterion, inherited);
  const format = inherited ? yield* inherit(inherited, own, census) : own;
  const withDigits = withoutPhrases(census.withDigits, format.reading?.phrases);
  return { format, census: { ...census, withDigits } };
}
