import { criteriaOf, toCriterion, type Criterion } from '../ordering/criterion.js';
import type { AnyColumn } from '../types/columns.js';
import type { Locale } from '../types/ordering.js';
import { activeKeys, indexColumns, type ActiveKey } from './columns.js';
import { validKeysOrWarn } from './valid-keys.js';

export const criteriaOfKeys = (keys: ActiveKey[], locale: Locale | undefined): Criterion[] =>
  keys.map(({ id, direction, column }) =>
    toCriterion(id, { ...column, value: column.value ?? id, direction }, locale),
  );

/** With `columns`, the rules are a sort state, and nothing but those columns is read. */
export const criteriaFor = (
  rules: unknown,
  { columns, locale }: { columns?: readonly AnyColumn[] | undefined; locale?: Locale | undefined },
): Criterion[] =>
  columns
    ? criteriaOfKeys(activeKeys(validKeysOrWarn(rules), indexColumns(columns)), locale)
    : criteriaOf(rules, locale);
