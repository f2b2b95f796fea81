import { quote } from '../../keys/warnings.js';
import type { Criterion } from '../../ordering/criterion.js';
import { numberLayoutOf } from '../../parsers/number.js';
import { IN_BRACKETS, isAside } from '../brackets.js';
import { oddRowsAmong, rowsOf, type Cell } from '../cells.js';
import { startOf } from '../kind.js';
import type { Reading } from '../reading.js';

const FIX = `If they are not, give a value accessor that takes the brackets off. If they are, set type: 'number'.`;

/** Numbers that are all in brackets may be counts. With a currency they are surely losses. */
export function bracketsMessage(excerpt: Cell[], criterion: Criterion, reading?: Reading) {
  if (criterion.type !== 'auto' || !reading) return undefined;
  const values = excerpt.filter(({ valueText }) => reading.parse(valueText) !== undefined);
  const asides = values.filter(
    ({ text, valueText }) =>
      isAside(text, criterion.locale) && startOf(reading.parse(valueText)) < 0,
  );
  if (3 * rowsOf(asides) > 2 * rowsOf(values.filter(({ valueText }) => reading.parse(valueText))))
    return `has most of its numbers in brackets, such as ${quote(asides[0].text)}, and reads them as negative because others have none. ${FIX}`;

  const isBareLoss = ({ valueText }: Cell) =>
    IN_BRACKETS.test(valueText) &&
    startOf(reading.parse(valueText)) <= 0 &&
    (valueText.includes('%') || !numberLayoutOf(valueText)?.hasSymbol);
  const losses = values.filter(isBareLoss);
  const otherRows = rowsOf(values) - rowsOf(losses);
  if (losses.length < 2 || otherRows > oddRowsAmong(rowsOf(values))) return undefined;
  return `has all its numbers in brackets, such as ${quote(losses[0].text)}, and reads them as negative. ${FIX}`;
}
