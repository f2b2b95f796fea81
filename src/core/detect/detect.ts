import { countsOf } from '../arrays/counting-sort.js';
import type { Distinct } from '../arrays/distinct.js';
import { filter, some } from '../arrays/loops.js';
import type { Steps } from '../arrays/steps.js';
import { TEXT_FORMAT, type Detected, type Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { canReadEnv } from '../warn.js';
import { rowsOf } from './cells.js';
import type { Column } from './census.js';
import type { ReadFormat } from './formats.js';
import { duration } from './kinds/duration.js';
import { readInOnePass } from './one-pass.js';
import { mayBeLookAlike } from './look-alikes.js';
import { areClear } from './phrases/clear.js';
import { cellsReadBy } from './placeholders.js';
import { detectAuto, detectDeclared, type Findings } from './rules.js';
import { warnOfNumbersUnderText } from './warnings/inherited.js';
import { mayNeedWarning, warnOfObjects, warnOfStrings } from './warnings/index.js';

/** Whether an ordering leaves it to detection how strings are read. */
export const readsStrings = ({ type, compare }: Criterion): boolean =>
  type === 'number' || type === 'date' || (type === 'auto' && !compare);

export function* columnOf(distinct: Distinct, criterion: Criterion): Steps<Column> {
  const { values, indices, memoFor } = distinct;
  return { values, counts: yield* countsOf(indices, values.length), criterion, memoFor };
}

/** Whether a column shows what it holds with no help: `$80` does, and `1.10` may be a version. */
function* isClearlyValues({ format: { reading }, census }: Findings, criterion: Criterion) {
  if (!reading || !census) return false;
  // Ids and the names of months have nothing else to show.
  if (!reading.kind.type || reading.names) return true;
  const values = yield* cellsReadBy(reading, census);
  // No version or name starts with a minus.
  if (yield* some(values, ({ text }) => /^[-−]/.test(text))) return true;
  const sure = yield* filter(values, (cell) => !mayBeLookAlike(cell));
  return sure.length > 0 && (yield* areClear(sure, criterion));
}

/**
 * Children and pinned rows are read as the rows that they belong with, unless those say nothing of
 * how, or another kind reads more of them: months under years, `900 kB` under `2 MB`. Text may be
 * only a label, such as `From $80`, so it gives way to what are clearly values.
 */
function* inherit(inherited: ReadFormat, findings: Findings, criterion: Criterion) {
  const { format: own, census } = findings;
  if (!own.read) return inherited;
  if (inherited.holds === 'text')
    return (yield* isClearlyValues(findings, criterion)) ? own : inherited;
  if (inherited.holds !== 'parsed' || !inherited.reading) return own;
  if (!own.reading || !census) return inherited;
  if (own.reading.kind === inherited.reading.kind && !own.reading.phrases) return inherited;
  const ownRows = rowsOf(yield* cellsReadBy(own.reading, census));
  const gain = ownRows - rowsOf(yield* cellsReadBy(inherited.reading, census));
  // `8:09` and `1:02:03` read as times of day too, but together they show that they are lengths.
  const winsTie = own.reading.kind === duration && inherited.reading.kind.type === 'date';
  return gain > 0 || (gain === 0 && winsTie) ? own : inherited;
}

/** Finds how a column's strings are to be read, whatever the order of its rows. */
export function* examine(column: Column, inherited?: Format): Steps<Findings> {
  const isAuto = column.criterion.type === 'auto';
  const isAmongValues = inherited?.hasStrays === true;
  const own = yield* isAuto ? detectAuto(column, isAmongValues) : detectDeclared(column);
  return inherited ? { ...own, format: yield* inherit(inherited, own, column.criterion) } : own;
}

function* formatOfColumn(column: Column, inherited?: Format): Steps<Format> {
  const findings = yield* examine(column, inherited);
  if (canReadEnv() && process.env.NODE_ENV !== 'production') {
    yield* warnOfStrings(column, findings, findings.format === inherited);
    if (findings.format === inherited) warnOfNumbersUnderText(column, findings);
    yield* warnOfObjects(column.values, column.criterion, findings.format);
  }
  return findings.format;
}

/** A column's format. In development it also says where the column may be out of order. */
export function* detect(
  distinct: Distinct,
  criterion: Criterion,
  inherited?: Format,
): Steps<Format> {
  if (readsStrings(criterion))
    return yield* formatOfColumn(yield* columnOf(distinct, criterion), inherited);
  if (canReadEnv() && process.env.NODE_ENV !== 'production')
    yield* warnOfObjects(distinct.values, criterion, TEXT_FORMAT);
  return TEXT_FORMAT;
}

/** The same format, with the values that the strings stand for if one pass can read them all. */
export function* detectAndRead(distinct: Distinct, criterion: Criterion): Steps<Detected> {
  if (!readsStrings(criterion)) return { format: yield* detect(distinct, criterion) };
  const column = yield* columnOf(distinct, criterion);
  const read = yield* readInOnePass(column);
  if (!read) return { format: yield* formatOfColumn(column) };
  if (canReadEnv() && process.env.NODE_ENV !== 'production') {
    if (yield* mayNeedWarning(column, read)) yield* warnOfStrings(column, read);
  }
  return read;
}
