import { assertOneOf, fail } from '../errors.js';
import type { Placement, DateOrder, Direction, Ordering } from '../types/ordering.js';
import { collatorFor, compareNatively, type CompareText } from './collator.js';
import type { ValueSource } from './reader.js';
import { slotsOf, type Slots } from './slots.js';

export interface RuleObject extends Ordering {
  value?: ValueSource;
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
const PLACEMENTS = ['last', 'first', 'smallest', 'largest'];

export function checkOrdering(name: string, ordering: Ordering): void {
  const { type, blanks, strays, dateOrder, head = [], tail = [] } = ordering;
  if (typeof type !== 'object' || !type?.parse) {
    assertOneOf(name, 'type', type, ['auto', 'text', 'number', 'date', 'binary']);
  }
  assertOneOf(name, 'blanks', blanks, PLACEMENTS);
  assertOneOf(name, 'strays', strays, PLACEMENTS);
  assertOneOf(name, 'dateOrder', dateOrder, DATE_ORDERS);
  if (![head, tail].every(Array.isArray)) fail(`"${name}" needs a list for head and tail.`);
}

export function toCriterion(name: string, rule: RuleObject, sharedLocale?: string): Criterion {
  checkOrdering(name, rule);
  assertOneOf(name, 'direction', rule.direction, DIRECTIONS);
  const givenLocale = rule.locale ?? sharedLocale;
  const locale = givenLocale ?? 'en';
  let compareText: CompareText;
  try {
    compareText = collatorFor(locale, rule.collation);
  } catch (error) {
    fail(`"${name}" has a bad locale ("${locale}") or collation. ${String(error)}`);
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

function toRuleObject(name: string, rule: unknown): RuleObject {
  if (typeof rule === 'string' && rule[0] === '-')
    return { value: rule.slice(1), direction: 'desc' };
  if (typeof rule === 'string' || typeof rule === 'function') return { value: rule as ValueSource };
  if (rule && typeof rule === 'object') return rule;
  fail(`${name} is ${String(rule)}. Use a path, an accessor or an object.`);
}

/** Left out, the rules sort the items themselves. */
export function criteriaOf(rules: unknown = {}, locale?: string): Criterion[] {
  return [rules].flat().map((given, index) => {
    const position = `rule ${index + 1}`;
    const rule = toRuleObject(position, given);
    return toCriterion(typeof rule.value === 'string' ? rule.value : position, rule, locale);
  });
}
