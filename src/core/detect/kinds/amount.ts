import { languageOf } from '../../parsers/intl.js';
import type { Wording } from '../../parsers/number-layout.js';
import { numberParsers } from '../../parsers/number.js';
import type { Kind } from '../kind.js';
import { isName, scaleOf } from './scale.js';
import { wordingOf } from './wording.js';

/** Numbers whose units differ and belong to one family: `900K`, `1.5 MiB`, `250 mg`. */
export const amount: Kind<Wording> = {
  type: 'number',
  clueOf(text, criterion) {
    const wording = wordingOf(text, languageOf(criterion.locale) !== 'en');
    return wording && isName(wording, criterion) ? undefined : wording;
  },
  parsersFor(wordings, criterion) {
    const scale = scaleOf(wordings, criterion);
    const isDeclared = criterion.type !== 'auto';
    if (!scale && !isDeclared) return [];
    // A declared number passes over a unit that it does not know.
    const factorOf = ({ words, unit }: Wording) =>
      scale?.factorOf(words) ?? (isDeclared && unit !== undefined ? 1 : undefined);
    return numberParsers(criterion.locale, factorOf).map(
      (parse) => (text) => parse(text) ?? scale?.valueOfWord(text),
    );
  },
};
