import type { Wording } from '../../parsers/number-layout.js';
import { numberParsers } from '../../parsers/number.js';
import type { Kind } from '../kind.js';
import { isName, scaleOf } from './scale.js';
import { wordingOf } from './wording.js';

/** Numbers whose units differ and belong to one family: `900K`, `1.5 MiB`, `250 mg`. */
export const amount: Kind<Wording> = {
  type: 'number',
  clueOf(text, { type, locale }) {
    const wording = wordingOf(text);
    return wording && type === 'auto' && isName(wording, locale) ? undefined : wording;
  },
  parsersFor(wordings, criterion) {
    const { type, locale } = criterion;
    const factorOf = scaleOf(wordings, criterion)?.factorOf;
    // A declared number passes over a unit that it does not know.
    if (type !== 'auto') return numberParsers(locale, ({ words }) => factorOf?.(words) ?? 1);
    const parsers = factorOf ? numberParsers(locale, ({ words }) => factorOf(words)) : [];
    // Zero needs no unit.
    return parsers.map((parse) => (text) => (text === '0' ? 0 : parse(text)));
  },
};
