import { criteriaOf, type Criterion } from '../../core/ordering/criterion.js';
import type { ActiveKey } from '../../core/state/columns.js';
import { criteriaOfKeys } from '../../core/state/criteria.js';
import type { Locale } from '../../core/types/ordering.js';

/** All that a table is sorted by, and a text that changes when the visitor would see a new sort. */
export function tableCriteria(
  keys: ActiveKey[],
  sortFirst: unknown,
  tieBreak: unknown,
  locale: Locale | undefined,
): { criteria: Criterion[]; signature: string } {
  const active = criteriaOfKeys(keys, locale);
  const first = criteriaOf(sortFirst ?? [], locale).map((rule) => ({
    ...rule,
    descending: (active.find(({ value }) => value === rule.value) ?? rule).descending,
  }));
  const tieBreakers = criteriaOf(tieBreak ?? [], locale);
  const leading = [...first, ...active];
  return {
    criteria: keys.length ? [...leading, ...tieBreakers] : leading,
    signature: JSON.stringify(leading, ['name', 'descending']),
  };
}
