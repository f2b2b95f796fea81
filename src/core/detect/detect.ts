import type { Distinct } from '../arrays/distinct.js';
import { finish, type Steps } from '../arrays/steps.js';
import { pick } from '../arrays/pick.js';
import { TEXT_FORMAT, type Format } from '../keys/format.js';
import { keyReader } from '../keys/key-reader.js';
import type { Criterion } from '../ordering/criterion.js';
import { isDate, plainValue } from '../ordering/plain-value.js';
import { tokenOf } from '../ordering/slots.js';
import { holdsDigit } from '../parsers/layout.js';
import { looksLikeCode } from '../parsers/number.js';
import { canReadEnv } from '../warnings/env.js';
import { candidatesFor, isMisfit, NATIVE_FORMAT, parsedFormat, WORDS_FORMAT } from './formats.js';
import { warnOfMisreads } from './misreads.js';

const isNative = (value: unknown) =>
  (typeof value === 'number' || typeof value === 'bigint' || isDate(value)) &&
  !Number.isNaN(Number(value));

function detectDeclared(values: readonly unknown[], criterion: Criterion): Format {
  const formats = candidatesFor(criterion);
  const misfits = formats.map(
    (format) => values.map(keyReader(criterion, format)).filter(isMisfit).length,
  );
  return formats[misfits.indexOf(Math.min(...misfits))];
}

function detectAuto(values: readonly unknown[], criterion: Criterion): Format {
  const plain = values.map(plainValue);
  const texts = plain
    .filter((value) => typeof value === 'string')
    .map((text) => text.trim())
    .filter((text) => holdsDigit(text) && !criterion.slots.byToken.has(tokenOf(text)));
  if (!texts.length) return plain.some(isNative) ? NATIVE_FORMAT : WORDS_FORMAT;
  if (texts.every(looksLikeCode)) return TEXT_FORMAT;
  const fits = candidatesFor(criterion).find(({ parse }) =>
    texts.every((text) => parse(text) !== undefined),
  );
  return fits ?? TEXT_FORMAT;
}

function detectFormat(values: readonly unknown[], criterion: Criterion, inherited?: Format) {
  const { type, compare } = criterion;
  if (inherited?.holds === 'parsed' || inherited?.holds === 'text') return inherited;
  if (type === 'number' || type === 'date') return detectDeclared(values, criterion);
  if (type !== 'auto' || compare) return TEXT_FORMAT;
  const format = detectAuto(values, criterion);
  return inherited && format.holds === 'words' ? inherited : format;
}

/** Finds how a column's strings are to be read, from all of its values and whatever their order. */
export function* detect(
  { values, indices }: Distinct,
  criterion: Criterion,
  inherited?: Format,
): Steps<Format> {
  yield;
  const format = detectFormat(values, criterion, inherited);
  if (canReadEnv && process.env.NODE_ENV !== 'production') {
    warnOfMisreads(criterion, values, finish(pick(values, indices)), format, format === inherited);
  }
  return format;
}

/** With no column to go by, each cell is its own evidence, and then the locale decides. */
export function formatWithoutRows(criterion: Criterion): Format {
  if (criterion.type !== 'number' && criterion.type !== 'date') return TEXT_FORMAT;
  const candidates = candidatesFor(criterion);
  return parsedFormat(candidates[0].kind, (text) =>
    candidates.map(({ parse }) => parse(text)).find((value) => value !== undefined),
  );
}
