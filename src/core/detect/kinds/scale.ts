import { memoize } from '../../memo.js';
import { currencies } from '../../parsers/units/currencies.js';
import { magnitudes } from '../../parsers/units/magnitudes.js';
import { metric } from '../../parsers/units/metric.js';
import { sizes } from '../../parsers/units/sizes.js';
import type { UnitTable } from '../../parsers/units/table.js';
import { isSymbol, unitOf, type Wording } from '../../parsers/wording.js';
import { commonest, type Clues } from '../kind.js';

/** How a column's units compare. */
export interface Scale {
  /** Nothing for one unit beside bare numbers: `5 kg` and `7`. */
  table: UnitTable | undefined;
  /** What most cells count: `g` for `2 kg`, `view` for `1.2M views`. */
  counted: string;
  /** What some words are worth, or nothing if they count something else. */
  factorOf: (words: string) => number | undefined;
}

const BARE = '#';
/** A suffix this short is a unit. A longer one may be a name, or a remark on a stray. */
const MAX_UNIT_LENGTH = 3;

/** Currencies are many and slow to learn, and plain whole numbers sort right without them. */
export const tablesFor = (wordings: Wording[]): UnitTable[] =>
  wordings.some(({ hasMarks, words }) => hasMarks && words.length > MAX_UNIT_LENGTH)
    ? [magnitudes, sizes, metric, currencies]
    : [magnitudes, sizes, metric];

function scaleIn(table: UnitTable | undefined, wordings: Clues<Wording>, locale: string): Scale {
  const measureOf = memoize((words) => {
    const { factor = 1, base = '', rest = words.replace(/^#/, '') } = table?.(words, locale) ?? {};
    return { factor, counts: base + (isSymbol(rest.trim()) ? '' : unitOf(rest.trim())) };
  });
  const counted = commonest(wordings, ({ words }) =>
    words === BARE ? undefined : measureOf(words).counts,
  );
  function factorOf(words: string) {
    const { factor, counts } = measureOf(words);
    return (words === BARE ? table !== metric : counts === counted) ? factor : undefined;
  }
  return { table, counted, factorOf };
}

/** Beside no other magnitude, `m` means millions only of money. */
const mayBeMetres = ({ suffix, hasSymbol }: Wording) => !hasSymbol && /^m\b/.test(suffix);

/** A family fits when it measures what the column counts, and no unit is of another family. */
function fits({ table, factorOf }: Scale, wordings: Wording[], locale: string): boolean {
  const isIn = (words: string) => table?.(words, locale);
  const known = wordings.filter(({ words }) => isIn(words) && factorOf(words));
  const isForeign = ({ words, suffix }: Wording) =>
    words !== BARE && suffix.length <= MAX_UNIT_LENGTH && !isIn(words) && !factorOf(words);
  if (!known.length || wordings.some(isForeign)) return false;
  if (table === magnitudes) return !known.every(mayBeMetres);
  // One metric unit beside bare numbers is no scale: they are in that unit too.
  const hasOneUnit = known.every(({ words }) => factorOf(words) === factorOf(known[0].words));
  return !(table === metric && hasOneUnit && wordings.some(({ words }) => words === BARE));
}

/** The first family that fits a column is its own. */
export function scaleOf(clues: Clues<Wording>, locale: string): Scale {
  const wordings = [...clues.keys()];
  for (const table of tablesFor(wordings)) {
    const scale = scaleIn(table, clues, locale);
    if (fits(scale, wordings, locale)) return scale;
  }
  return scaleIn(undefined, clues, locale);
}
