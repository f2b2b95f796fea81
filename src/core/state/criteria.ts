import { criteriaOf, toCriterion, type Criterion } from '../ordering/criterion.js';
import { warnOfForeignAccessors } from '../ordering/foreign-shapes.js';
import type { AnyColumn } from '../types/columns.js';
import type { Locale } from '../types/ordering.js';
import { activeKeys, indexColumns, type ActiveKey } from './columns.js';
import { validKeysOrWarn } from './valid-keys.js';

export const criteriaOfKeys = (keys: ActiveKey[], locale: Locale | undefined): Criterion[] =>
  keys.map(({ id, direction, column }) =>
    toCriterion(id, { ...column, value: column.value ?? id, direction }, locale),
  );

/** With `columns`, the rules are a sort state, and nothing but those columns is read. */
export function criteriaFor(
  rules: unknown,
  { columns, locale }: { columns?: readonly AnyColumn[] | undefined; locale?: Locale | undefined },
): Criterion[] {
  if (!columns) return criteriaOf(rules, locale);
  const byId = indexColumns(columns);
  warnOfForeignAccessors(columns);
  return criteriaOfKeys(activeKeys(validKeysOrWarn(rules), byId), locale);
}
