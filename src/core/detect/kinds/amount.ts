import { holdsDigit } from '../../parsers/layout.js';
import { numberLayoutOf, numberParsers } from '../../parsers/number.js';
import { firstPartOf, sumParts } from '../../parsers/parts.js';
import { magnitudes } from '../../parsers/units/magnitudes.js';
import { measure } from '../../parsers/units/table.js';
import { isLabel, type Affixes } from '../../parsers/affixes.js';
import type { Kind } from '../kind.js';
import { scaleOf, spellingOf, tablesFor, type Scale } from './scale.js';

/** The `1億` of `¥1億2000万`. One letter before a number is no magnitude: `4K 60`, `18.5m2`. */
function factorOfPart(words: string, locale: string): number | undefined {
  if (/#[a-z]$/i.test(words)) return undefined;
  const unit = magnitudes(words.replace(/^[-−+\p{Sc}]+/u, ''), locale);
  return unit?.rest === '' ? unit.factor : undefined;
}

/** Of several parts, the last says what the cell counts. */
function affixesOfLastPart(text: string, locale: string): Affixes | undefined {
  const { words, more } = firstPartOf(text);
  return more && factorOfPart(words, locale)
    ? affixesOfLastPart(more, locale)
    : numberLayoutOf(text);
}

/** A cell that has no unit (`0`), no number (French `mille`), or several of both. */
function parseUnusual(text: string, { table, factorOf }: Scale, locale: string) {
  if (text === '0') return 0;
  if (!holdsDigit(text)) return table ? measure(table, text, locale) : undefined;
  if (table !== magnitudes || !firstPartOf(text).more) return undefined;
  return sumParts(text, locale, ({ words, more }) =>
    more ? factorOfPart(words, locale) : factorOf(words),
  );
}

/** Numbers whose units differ and belong to one family: `900K`, `1.5 MiB`, `250 mg`. */
export const amount: Kind = {
  type: 'number',
  clueOf(text, { locale }) {
    const affixes = numberLayoutOf(text) ?? affixesOfLastPart(text, locale);
    if (!affixes) return undefined;
    // Words before the number are a unit of the locale's, or else a name: `Room 12`.
    const isAmount =
      affixes.unit !== undefined ||
      tablesFor([affixes]).some((table) => table(affixes.words, locale));
    return isAmount ? spellingOf(affixes) : undefined;
  },
  parsersFor(clues, { type, locale }) {
    const scale = scaleOf(clues, locale);
    if (type === 'auto' && !scale.table && isLabel(scale.counted)) return [];
    // A declared number passes over a unit that it does not know.
    const factorOf = ({ words, unit }: Affixes) =>
      scale.factorOf(words) ?? (type !== 'auto' && unit !== undefined ? 1 : undefined);
    return numberParsers(locale, factorOf).map(({ parse, ...parser }) => ({
      ...parser,
      parse: (text) => parse(text) ?? parseUnusual(text, scale, locale),
    }));
  },
  unitOf: (clues, { locale }) => scaleOf(clues, locale).counted,
};
