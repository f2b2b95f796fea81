import { fail } from './errors.js';
import { TEXT_FORMAT } from './keys/format.js';
import { warnOfTextInLite } from './keys/read-as-text.js';
import type { Engine, FormatOf } from './rank/engine.js';
import { rankPlainly } from './rank/plain.js';
import { isUnchanged } from './rank/unchanged.js';
import { readValues } from './read/read.js';
import type { Ordering, ValueType } from './types/ordering.js';
import { canReadEnv } from './warn.js';

/** The ordering fields that need detection, ruled out. */
export interface WithoutDetection {
  type?: 'auto' | 'text' | 'binary' | ValueType | undefined;
  dateOrder?: undefined;
  strays?: undefined;
}

export function lacks(option: string): never {
  fail(`the lite entry has no ${option}. Import from 'use-sorted-rows' instead.`);
}

export function assertNoDetection(
  name: string,
  { type, dateOrder, strays }: Pick<Ordering, keyof WithoutDetection>,
): void {
  const option =
    type === 'number' || type === 'date'
      ? `type '${type}'`
      : dateOrder
        ? 'dateOrder'
        : strays && 'strays';
  if (option) lacks(`${option}, which "${name}" asks for`);
}

export const textFormatOf: FormatOf = (criterion, values) => {
  assertNoDetection(criterion.name, criterion);
  if (canReadEnv() && process.env.NODE_ENV !== 'production' && values)
    warnOfTextInLite(criterion, values);
  return TEXT_FORMAT;
};

/** The engine for typed data: strings are text, and there are no fast paths. */
// eslint-disable-next-line require-yield -- nothing here can pause
export const liteEngine: Engine = function* ({ rows, criterion }, earlier) {
  const values = readValues(rows, criterion);
  const format = textFormatOf(criterion, values);
  if (earlier && isUnchanged(values, earlier)) return earlier;
  return { values, format, ranking: rankPlainly(values, criterion, format) };
};
