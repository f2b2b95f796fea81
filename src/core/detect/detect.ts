import type { Distinct } from '../arrays/distinct.js';
import type { Steps } from '../arrays/steps.js';
import type { Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { canReadEnv, warnOnce } from '../warn.js';
import { examine } from './examine.js';
import { formatOfText } from './shortcuts/plain-text.js';
import { haveVariedWords, type Shortcut } from './shortcuts/varied-words.js';
import { findWarnings } from './warnings/index.js';

/** A column's format. In development it also says where the column may be out of order. */
export function* detectPlainly(
  column: Distinct,
  criterion: Criterion,
  inherited?: Format,
  rulesOut?: Shortcut,
): Steps<Format> {
  const findings = yield* examine(column, criterion, inherited, rulesOut);
  if (canReadEnv && process.env.NODE_ENV !== 'production') {
    const isInherited = findings.format === inherited;
    const warnings = yield* findWarnings(column.values, criterion, findings, isInherited);
    for (const [topic, message] of Object.entries(warnings))
      warnOnce(criterion, topic, () => message);
  }
  return findings.format;
}

/** The same by shortcuts. Text takes the long way too in development, for its warnings. */
export function* detect(column: Distinct, criterion: Criterion, inherited?: Format): Steps<Format> {
  const { type, compare, slots } = criterion;
  const isPlain = type === 'auto' && !compare && slots.count === 1 && !inherited;
  const text = isPlain && (yield* formatOfText(column, criterion));
  const theLongWay = detectPlainly(column, criterion, inherited, haveVariedWords);
  if (canReadEnv && process.env.NODE_ENV !== 'production' && text) yield* theLongWay;
  return text || (yield* theLongWay);
}
