import { finish } from '../arrays/steps.js';
import { find, type Cell } from '../detect/cells.js';
import type { Findings } from '../detect/examine.js';
import { date } from '../detect/kinds/date.js';
import { duration } from '../detect/kinds/duration.js';
import { isMissedBy, readingsOf } from '../detect/reading.js';
import type { Criterion } from '../ordering/criterion.js';
import { orderOf } from '../parsers/date-customs.js';
import type { DecimalMark } from '../parsers/number-layout.js';
import { decimalMarkOf } from '../parsers/number.js';
import type { DateOrder } from '../types/ordering.js';

export interface Conventions {
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  /** A cell that rules out the other mark or order. Without one, the settings decided. */
  deciding?: Cell | undefined;
}

const NUMERIC_DATE = /(^|\s)\d\d? ?[-/.] ?\d/;

/** Which of the ways to write numbers or dates a column has. */
export function conventionsOf(criterion: Criterion, { format, census }: Findings): Conventions {
  const { reading } = format;
  if (!reading || !census || format.holds === 'native') return {};
  const { locale, dateOrder } = criterion;
  const { choice } = reading;
  const kind = reading.kind.ofEnds ?? reading.kind;
  const cellWith = (test: (cell: Cell) => boolean) =>
    finish(find(census.withDigits, (cell) => !cell.isNative && test(cell)));
  const rival = readingsOf(reading.kind, reading.clues, criterion)[choice ? 0 : 1];
  const decidingCell = () =>
    rival && cellWith((cell) => isMissedBy(rival)(cell) && !isMissedBy(reading)(cell));

  if (kind === date && cellWith(({ bare }) => NUMERIC_DATE.test(bare)))
    return { dateOrder: orderOf({ locale, order: dateOrder ?? choice }), deciding: decidingCell() };
  // The third parser is for columns that mix the marks, and a duration's amounts each have their own.
  if (kind.type !== 'number' || kind === duration || choice > 1) return {};
  const isComma = (decimalMarkOf(locale) === ',') === !choice;
  return { decimalMark: isComma ? ',' : '.', deciding: decidingCell() };
}
