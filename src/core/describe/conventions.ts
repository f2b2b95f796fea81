import type { Cell } from '../detect/cells.js';
import type { Census } from '../detect/census.js';
import type { ReadFormat } from '../detect/formats.js';
import { isMissedBy, readingsOf } from '../detect/reading.js';
import type { Criterion } from '../ordering/criterion.js';
import { dateOrderOf } from '../parsers/date-customs.js';
import type { DecimalMark } from '../parsers/number-layout.js';
import type { DateOrder } from '../types/ordering.js';

export interface Conventions {
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  /** A cell that rules out the other mark or order. Without one, the settings decided. */
  deciding?: Cell | undefined;
}

const NUMERIC_DATE = /(^|\s)\d\d? ?[-/.] ?\d/;

/** Which of the ways to write numbers or dates a column has. */
export function conventionsOf(
  criterion: Criterion,
  { reading, holds }: ReadFormat,
  census: Census | undefined,
): Conventions {
  if (!reading || !census || holds === 'native') return {};
  const { kind, clues, decimalMark, dateOrder } = reading;
  const strings = census.withDigits.filter(({ isNative }) => !isNative);

  const isMissed = isMissedBy(reading);

  function decidingCell() {
    const rival = readingsOf(kind, clues, criterion).find(
      (other) => other.decimalMark !== decimalMark || other.dateOrder !== dateOrder,
    );
    return rival && strings.find((cell) => isMissedBy(rival)(cell) && !isMissed(cell));
  }

  if (decimalMark) return { decimalMark, deciding: decidingCell() };
  if (dateOrder && strings.some(({ valueText }) => NUMERIC_DATE.test(valueText)))
    return { dateOrder: dateOrderOf(dateOrder, criterion.locale), deciding: decidingCell() };
  return {};
}
