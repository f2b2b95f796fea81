import type { Distinct } from '../arrays/distinct.js';
import type { Steps } from '../arrays/steps.js';
import type { Format } from '../keys/format.js';
import type { Criterion } from '../ordering/criterion.js';
import { canReadEnv, warnOnce } from '../warn.js';
import { examine } from './examine.js';
import { haveVariedWords, type Shortcut } from './shortcuts/varied-words.js';
import { findWarnings } from './warnings/index.js';

const detectWith = (rulesOut?: Shortcut) =>
  function* (column: Distinct, criterion: Criterion, inherited?: Format): Steps<Format> {
    const findings = yield* examine(column, criterion, inherited, rulesOut);
    if (canReadEnv && process.env.NODE_ENV !== 'production') {
      const isInherited = findings.format === inherited;
      const warnings = yield* findWarnings(column.values, criterion, findings, isInherited);
      for (const [topic, message] of Object.entries(warnings))
        warnOnce(criterion, topic, () => message);
    }
    return findings.format;
  };

/** A column's format. In development it also says where the column may be out of order. */
export const detect = /* @__PURE__ */ detectWith(haveVariedWords);
/** The same with no shortcut, for `comparator`. */
export const detectPlainly = /* @__PURE__ */ detectWith();
