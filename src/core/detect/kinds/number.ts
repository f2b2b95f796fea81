import { languageOf } from '../../parsers/intl.js';
import { numberLayoutOf, numberParsers } from '../../parsers/number.js';
import { relativeTimes } from '../../parsers/units/relative-times.js';
import type { Kind } from '../kind.js';
import { commonest } from '../tally.js';

/** Numbers, alone or with one unit for the column: `$1,200`, `-3.5 °C`. The clue is the unit. */
export const number: Kind = {
  type: 'number',
  clueOf(text) {
    const unit = numberLayoutOf(text)?.unit;
    return unit && /(ago|from now)$/i.test(unit) ? undefined : unit;
  },
  parsersFor(units, { locale }) {
    const unit = commonest(units);
    // `3日前` runs the other way.
    if (unit && languageOf(locale) !== 'en' && relativeTimes(`#${unit}`, locale)) return [];
    return numberParsers(locale, (layout) => (layout.unit === unit ? 1 : undefined));
  },
  unitOf: commonest,
  startCompleter(units) {
    const unit = commonest(units);
    return (start) => (unit && /\d$/.test(start) ? `${start} ${unit}` : start);
  },
};
