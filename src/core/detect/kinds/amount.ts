import { holdsDigit } from '../../parsers/layout.js';
import { numberLayoutOf, numberParsers } from '../../parsers/number.js';
import { firstPartOf, sumParts } from '../../parsers/parts.js';
import { magnitudes } from '../../parsers/units/magnitudes.js';
import { measure } from '../../parsers/units/table.js';
import { isLabel, type Wording } from '../../parsers/wording.js';
import type { Kind } from '../kind.js';
import { scaleOf, tablesFor, type Scale } from './scale.js';

/** The `1億` of `¥1億2000万`. One letter before a number is no magnitude: `4K 60`, `18.5m2`. */
function factorOfPart(words: string, locale: string): number | undefined {
  const unit = !/#[a-z]$/i.test(words) && magnitudes(words.replace(/^[-−+\p{Sc}]+/u, ''), locale);
  return unit && !unit.rest ? unit.factor : undefined;
}

/** Of several parts, the last says what the cell counts. */
function wordingOf(text: string, locale: string): Wording | undefined {
  const { words, more } = firstPartOf(text);
  return more && factorOfPart(words, locale) ? wordingOf(more, locale) : numberLayoutOf(text);
}

/** A cell that has no unit (`0`), no number (French `mille`), or several of both. */
function parseUnusual(text: string, { table, factorOf }: Scale, locale: string) {
  if (text === '0') return 0;
  if (!holdsDigit(text)) return table && measure(table, text, locale);
  if (table !== magnitudes || !firstPartOf(text).more) return undefined;
  return sumParts(text, locale, ({ words, more }) =>
    more ? factorOfPart(words, locale) : factorOf(words),
  );
}

/** Numbers whose units differ and belong to one family: `900K`, `1.5 MiB`, `250 mg`. */
export const amount: Kind<Wording> = {
  type: 'number',
  clueOf(text, { locale }) {
    const wording = numberLayoutOf(text) ?? wordingOf(text, locale);
    if (!wording || wording.unit !== undefined) return wording;
    // Words before the number are a unit of the locale's, or else a name: `Room 12`.
    return tablesFor([wording]).some((table) => table(wording.words, locale)) ? wording : undefined;
  },
  parsersFor(wordings, { type, locale }) {
    const scale = scaleOf(wordings, locale);
    if (type === 'auto' && !scale.table && isLabel(scale.counted)) return [];
    // A declared number passes over a unit that it does not know.
    const factorOf = ({ words, unit }: Wording) =>
      scale.factorOf(words) ?? (type !== 'auto' && unit !== undefined ? 1 : undefined);
    return numberParsers(locale, factorOf).map(
      (parse) => (text) => parse(text) ?? parseUnusual(text, scale, locale),
    );
  },
};
