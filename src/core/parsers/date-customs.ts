import { memoize } from '../memo.js';
import { DATE_ORDERS } from '../ordering/criterion.js';
import type { DateOrder } from '../types/ordering.js';
import { askIntl, PLAINLY } from './intl.js';

/** The three orders as a locale ranks them. `Intl` is asked which is which only if a date needs it. */
export const ORDERS_IN_LOCALE = ['usual', 'second', 'third'] as const;
export type OrderChoice = DateOrder | (typeof ORDERS_IN_LOCALE)[number];

export interface DateSettings {
  locale: string;
  order: OrderChoice;
  isDeclared: boolean;
}

const SAMPLE = /* @__PURE__ */ new Date('1999-11-22');

/** That day in the locale's digits-only form. */
const sampleIn = memoize(
  (locale) => askIntl(locale, (locales) => SAMPLE.toLocaleDateString(locales, PLAINLY)) ?? '',
);

export const writesDots = (locale: string): boolean => /\d\. ?\d/.test(sampleIn(locale));

function usualOrderIn(locale: string): DateOrder {
  const firstNumber = /\d+/.exec(sampleIn(locale))?.[0];
  if (firstNumber === '22') return 'dmy';
  return firstNumber === '1999' ? 'ymd' : 'mdy';
}

export function dateOrderOf(order: OrderChoice, locale: string): DateOrder {
  if (order !== 'usual' && order !== 'second' && order !== 'third') return order;
  const usual = usualOrderIn(locale);
  const [second, third] = DATE_ORDERS.filter((other) => other !== usual);
  return { usual, second, third }[order];
}
