import { memoize } from '../memo.js';
import { DATE_ORDERS } from '../ordering/criterion.js';
import type { DateOrder } from '../types/ordering.js';
import { askIntl, PLAINLY } from './intl.js';

export interface DateSettings {
  locale: string;
  /** An order, or a place among the locale's, which `Intl` is asked for only if a date needs it. */
  order: DateOrder | number;
  isDeclared: boolean;
}

const SAMPLE = /* @__PURE__ */ new Date('1999-11-22');

/** That day in the locale's digits-only form. */
const sampleIn = memoize(
  (locale) => askIntl(locale, (locales) => SAMPLE.toLocaleDateString(locales, PLAINLY)) ?? '',
);

export const writesDots = (locale: string): boolean => /\d\. ?\d/.test(sampleIn(locale));

export function orderOf({ locale, order }: Omit<DateSettings, 'isDeclared'>): DateOrder {
  if (typeof order === 'string') return order;
  const [, day, year] = /^\D*(?:(22)|(19)|\d)/.exec(sampleIn(locale)) ?? [];
  const usual = day ? 'dmy' : year ? 'ymd' : 'mdy';
  return order ? DATE_ORDERS.filter((other) => other !== usual)[order - 1] : usual;
}
