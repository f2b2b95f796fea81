import type { Learn } from './table.js';

/** Between them, these take every plural form of every language. */
export const AMOUNTS = [1, 2, 3, 6, 7, 11, 21, 100, 1.5, 0];
/** Where two spellings clash, the longer width's stands. */
export const WIDTHS = ['long', 'short', 'narrow'] as const;

/** Prints some of the units of `Intl.NumberFormat`, each with its factor. */
export const printUnits =
  (factors: Record<string, number>, base?: string) => (locales: string[], learn: Learn) => {
    for (const unitDisplay of WIDTHS) {
      for (const [unit, factor] of Object.entries(factors)) {
        const { format } = new Intl.NumberFormat(locales, { style: 'unit', unit, unitDisplay });
        for (const amount of AMOUNTS) learn(format(amount), amount, { factor, base });
      }
    }
  };
