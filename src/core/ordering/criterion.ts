import { assertOneOf, fail } from '../errors.js';
import type { Placement, DateOrder, Direction, Locale, Ordering } from '../types/ordering.js';
import { canReadEnv, warnOnce } from '../warn.js';
import { collatorFor, compareNatively, type CompareText } from './collator.js';
import { warnOfForeignKey } from './foreign-shapes.js';
import { localeNames, tagOf } from './locale.js';
import { isObject } from './plain-value.js';
import type { ValueSource } from './reader.js';
import { slotsOf, type Slots } from './slots.js';

export interface RuleObject extends Ordering {
  value?: ValueSource;
  /** A key of a sort state, whose id is its path. */
  id?: unknown;
  direction?: Direction | undefined;
}

/** One sort key, from a rule or a column, checked and with its defaults filled in. */
export interface Criterion {
  /** What errors and warnings call it. */
  name: string;
  value: ValueSource;
  descending: boolean;
  type: NonNullable<Ordering['type']>;
  locale: string;
  localeIsGiven: boolean;
  dateOrder: DateOrder | undefined;
  blanks: Placement | undefined;
  strays: Placement | undefined;
  compare: Ordering['compare'];
  compareText: CompareText;
  slots: Slots;
}

export const DIRECTIONS = ['asc', 'desc'] as const;
export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export const PLACEMENTS = ['last', 'first', 'smallest', 'largest'];
export const TYPE_NAMES = ['auto', 'text', 'number', 'date', 'binary'];

export function checkOrdering(name: string, ordering: Ordering): void {
  const { type, blanks, strays, dateOrder, head = [], tail = [] } = ordering;
  if (typeof type !== 'object' || !type?.parse) {
    assertOneOf(name, 'type', type, TYPE_NAMES);
  }
  assertOneOf(name, 'blanks', blanks, PLACEMENTS);
  assertOneOf(name, 'strays', strays, PLACEMENTS);
  assertOneOf(name, 'dateOrder', dateOrder, DATE_ORDERS);
  if (![head, tail].every(Array.isArray)) fail(`"${name}" needs a list for head and tail.`);
}

export function toCriterion(name: string, rule: RuleObject, sharedLocale?: Locale): Criterion {
  checkOrdering(name, rule);
  assertOneOf(name, 'direction', rule.direction, DIRECTIONS);
  const ownNames = localeNames(rule.locale);
  const names = ownNames.length ? ownNames : localeNames(sharedLocale);
  const givenLocale = tagOf(names);
  const locale = givenLocale ?? 'en';
  // A locale is often the visitor's data, so a bad one may not take the page down.
  if (canReadEnv() && process.env.NODE_ENV !== 'production' && names.length && !givenLocale) {
    warnOnce(
      { name, value: names },
      'locale',
      () =>
        `has the locale "${names.join()}", which is no language tag, so it sorts as 'en'. Use one such as 'sv-SE'.`,
    );
  }
  let compareText: CompareText;
  try {
    compareText = collatorFor(locale, rule.collation);
  } catch (error) {
    fail(`"${name}" has a bad collation. ${String(error)}`);
  }
  return {
    name,
    value: rule.value,
    descending: rule.direction === 'desc',
    type: rule.type ?? 'auto',
    locale,
    localeIsGiven: !!givenLocale,
    dateOrder: rule.dateOrder,
    blanks: rule.blanks,
    strays: rule.strays,
    compare: rule.compare,
    compareText: rule.type === 'binary' ? compareNatively : compareText,
    slots: slotsOf(rule),
  };
}

export function toRuleObject(name: string, rule: unknown): RuleObject {
  if (typeof rule === 'string' && rule[0] === '-')
    return { value: rule.slice(1), direction: 'desc' };
  if (typeof rule === 'string' || typeof rule === 'function') return { value: rule as ValueSource };
  if (!isObject(rule)) fail(`${name} is ${String(rule)}. Use a path, an accessor or an object.`);
  warnOfForeignKey(rule);
  const { id, value, compare, type }: RuleObject = rule;
  // A rule that has its own way to order whole rows is no key, whatever it is called.
  const isKey = typeof id === 'string' && value === undefined && !compare && !isObject(type);
  return isKey ? { ...rule, value: id } : rule;
}
