import { memoize } from '../memo.js';

export type CompareText = (a: string, b: string) => number;

/**
 * `Intl` would replace a locale that it lacks with the machine's; English keeps machines agreed.
 */
export const withFallback = (locale: string): string[] => [locale, 'en'];

const cachedCollator = memoize((settings): CompareText => {
  const [locale, collation] = JSON.parse(settings) as [string, Intl.CollatorOptions | null];
  const options = { numeric: true, ...collation };
  const create = (): CompareText =>
    typeof Intl.Collator === 'function'
      ? new Intl.Collator(withFallback(locale), options).compare
      : (a, b) => a.localeCompare(b, locale, options);
  // Bad options must fail at once. Otherwise a column of numbers never waits for `Intl` to start.
  let compare = collation && create();
  return (a, b) => (compare ??= create())(a, b);
});

export const collatorFor = (locale: string, collation?: Intl.CollatorOptions): CompareText =>
  cachedCollator(JSON.stringify([locale, collation]));

export const compareNatively = <Value>(a: Value, b: Value): number => (a < b ? -1 : a > b ? 1 : 0);
