import type { Distinct } from '../arrays/distinct.js';
import type { Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { canReadEnv } from '../warn.js';
import { takeCensus } from './census.js';
import { examine } from './examine.js';
import { formatOfText } from './shortcuts/plain-text.js';
import { warnOfColumn } from './warnings/index.js';

/** A column's format. In development it also says where the column may be out of order. */
export function* detectPlainly(column: Distinct, criterion: Criterion, inherited?: Format) {
  const findings = yield* examine(column, criterion, inherited);
  if (canReadEnv() && process.env.NODE_ENV !== 'production')
    yield* warnOfColumn(column.values, criterion, findings, findings.format === inherited);
  return findings.format;
}

/** The same, by a shortcut where the column is plainly text. */
export function* detect(column: Distinct, criterion: Criterion, inherited?: Format) {
  const isOpen = criterion.type === 'auto' && !criterion.compare && !inherited;
  const format = isOpen && (yield* formatOfText(column, criterion));
  if (canReadEnv() && process.env.NODE_ENV !== 'production' && format) {
    const census = yield* takeCensus(column, criterion);
    yield* warnOfColumn(column.values, criterion, { format, census });
  }
  return format || (yield* detectPlainly(column, criterion, inherited));
}
