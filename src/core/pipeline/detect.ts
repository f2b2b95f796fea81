import { prefetch } from '../fast-paths/prefetch.js';
import type { Criterion } from '../ordering/criterion.js';
import { isDate, plainValue } from '../ordering/plain-value.js';
import { tokenOf } from '../ordering/slots.js';
import { dateParsers } from '../parsers/date.js';
import { holdsDigit, MAX_PARSED_LENGTH } from '../parsers/layout.js';
import { looksLikeCode, numberParsers } from '../parsers/number.js';
import { canReadEnv } from '../warnings/env.js';
import { warnOfMisreads } from '../warnings/misreads.js';
import { readKeys, type KeyList } from './key-list.js';
import { DATE, NUMBER, TEXT, type Format } from './keys.js';

export interface Detection {
  format: Format;
  /** The keys made while testing the format, so that nothing is parsed again. */
  keys?: KeyList;
}

export const TEXT_FORMAT: Format = { kind: TEXT };
/** No string holds a digit, so nothing says how one would be read. */
const WORDS_FORMAT: Format = { kind: TEXT };
/** Likewise, but beside real numbers or dates, which make placeholders blank. */
export const NATIVE_FORMAT: Format = { kind: NUMBER };

/** The formats that a column may have, likeliest first. */
export function candidatesFor({ type, locale, dateOrder }: Criterion): Required<Format>[] {
  const isDeclared = type !== 'auto';
  const numbers = type === 'date' ? [] : numberParsers(locale, isDeclared);
  const dates = type === 'number' ? [] : dateParsers(locale, dateOrder, isDeclared);
  return [
    ...numbers.map((parse) => ({ kind: NUMBER, parse }) as const),
    ...dates.map((parse) => ({ kind: DATE, parse }) as const),
  ];
}

/** The first of the formats with the fewest misfits, if that is at most `tolerance`. */
function bestFit(
  values: readonly unknown[],
  criterion: Criterion,
  formats: Format[],
  tolerance: number,
): Detection | undefined {
  let best: Detection | undefined;
  for (const format of formats) {
    const keys = readKeys(values, criterion, format, tolerance);
    if (keys.misfits > tolerance) continue;
    best = { format, keys };
    if (!keys.misfits) break;
    tolerance = keys.misfits - 1;
  }
  return best;
}

function detectAuto(values: readonly unknown[], criterion: Criterion): Detection {
  let format = WORDS_FORMAT;
  let candidates: Required<Format>[] | undefined;
  for (let row = 0; row < values.length; row++) {
    prefetch(values, row);
    const value = plainValue(values[row]);
    if (typeof value !== 'string') {
      const isNative = typeof value === 'number' || typeof value === 'bigint' || isDate(value);
      if (isNative && !Number.isNaN(Number(value))) format = NATIVE_FORMAT;
    } else if (holdsDigit(value) && !criterion.slots.byToken.has(tokenOf(value))) {
      // Most text columns leave here, at their first digit.
      const text = value.trim();
      candidates = (candidates ?? candidatesFor(criterion)).filter(
        ({ parse }) => text.length <= MAX_PARSED_LENGTH && parse(text) !== undefined,
      );
      if (!candidates.length) break;
      if (!looksLikeCode(text))
        return bestFit(values, criterion, candidates, 0) ?? { format: TEXT_FORMAT };
    }
  }
  return { format: candidates ? TEXT_FORMAT : format };
}

function detectFormat(
  values: readonly unknown[],
  criterion: Criterion,
  inherited?: Format,
): Detection {
  const { type, compare } = criterion;
  if (inherited?.parse || inherited === TEXT_FORMAT) return { format: inherited };
  if (type === 'number' || type === 'date') {
    return bestFit(values, criterion, candidatesFor(criterion), Infinity) as Detection;
  }
  if (type !== 'auto' || compare) return { format: TEXT_FORMAT };
  const detection = detectAuto(values, criterion);
  return inherited && detection.format === WORDS_FORMAT ? { format: inherited } : detection;
}

/**
 * Finds how a column's strings are to be read, from all of its values and whatever their order.
 * Children and pinned rows pass the format of the rows that they belong with as `inherited`.
 * Where `values` has had its repeats removed, `cells` is the whole column, for warnings to count.
 */
export function detect(
  values: readonly unknown[],
  criterion: Criterion,
  inherited?: Format,
  cells = values,
): Detection {
  const detection = detectFormat(values, criterion, inherited);
  if (canReadEnv && process.env.NODE_ENV !== 'production') {
    warnOfMisreads(criterion, values, cells, detection, detection.format === inherited);
  }
  return detection;
}
