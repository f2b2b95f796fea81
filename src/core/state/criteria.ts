import { toCriterion, type Criterion } from '../ordering/criterion.js';
import { warnOfForeignAccessors } from '../ordering/foreign-shapes.js';
import type { AnyColumn } from '../types/columns.js';
import type { Locale } from '../types/ordering.js';
import { activeKeys, indexColumns, type ActiveKey } from './columns.js';
import { keysOfRules, orderKeys, sourceOf, type RulesAround } from './order-keys.js';
import { stateOf } from './sort-text.js';

interface CoreOptions extends RulesAround {
  columns?: readonly AnyColumn[] | undefined;
  locale?: Locale | undefined;
}

export const criteriaOfKeys = (keys: ActiveKey[], locale: Locale | undefined): Criterion[] =>
  keys.map((key) =>
    toCriterion(key.id, { ...key.column, value: sourceOf(key), direction: key.direction }, locale),
  );

/**
 * What a core function sorts by. With `columns`, it is given a sort, and reads no other field that
 * the sort may name. Without them it is given rules, or none to sort the items themselves.
 */
export function criteriaFor(given: unknown, options: CoreOptions): Criterion[] {
  const { columns, locale } = options;
  const byId = indexColumns(columns ?? []);
  warnOfForeignAccessors(columns ?? []);
  const chosen = columns
    ? activeKeys(stateOf(given), byId)
    : keysOfRules(given === undefined ? {} : given, byId);
  return criteriaOfKeys(orderKeys(chosen, byId, options), locale);
}
