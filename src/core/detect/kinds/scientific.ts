import { memoize } from '../../memo.js';
import { askIntl } from '../../parsers/intl.js';
import { inAscii } from '../../parsers/layout.js';
import { tidy } from '../../parsers/number-layout.js';
import { numberParsers } from '../../parsers/number.js';
import type { Kind } from '../kind.js';

/** A mantissa of one whole digit, a mark, and an exponent. */
const SCIENTIFIC = /^([-−]?\d{1,3}(?:[.,٫]\d+)?)(\p{L}{1,3}|[×·]1\d\^)([-−+]?\d+)$/u;

const partsOf = (text: string): string[] => SCIENTIFIC.exec(tidy(inAscii(text))) ?? [];

const markOf = memoize((locale) =>
  askIntl(
    locale,
    (locales) => partsOf((1e3).toLocaleString(locales, { notation: 'scientific' }))[2],
  ),
);

function withPlainExponent(text: string, locale: string): string | undefined {
  const [, mantissa, mark, exponent] = partsOf(text);
  return mark && mark === markOf(locale) ? `${mantissa}e${exponent}` : undefined;
}

/** Numbers with the locale's own mark for an exponent: `1,2×10^3`. */
export const scientific: Kind = {
  type: 'number',
  clueOf: (text, { locale }) => (locale !== 'en' && partsOf(text).length > 0) || undefined,
  parsersFor: (_, { locale }) =>
    numberParsers(locale, ({ unit }) => (unit ? undefined : 1)).map(
      (parse) => (text) => parse(withPlainExponent(text, locale) ?? text),
    ),
};
