import { millisecondsIn, parseDuration, SECOND } from '../../parsers/duration.js';
import type { Kind } from '../kind.js';

// A clue is one of these, or the name of the cell's only unit.
const BARE = '';
const CLOCK = ':';
const SEVERAL_UNITS = '+';
const FOREIGN_UNIT = '?';

const START = /^[-−+]?\s*(?:\d*[.,]?\d+$|[\d.,]+\s*(?:(:)|(\p{L}+)(\D*\d)?))/u;

/** Lengths of time: `850ms`, `1h 5m`, `25:10:00`, and `59.12` beside `1:02.33`. */
export const duration: Kind = {
  type: 'number',
  clueOf(text) {
    if (/^P(\d+[YMWD])*T\d/.test(text)) return SEVERAL_UNITS;
    const [start, colon, name, more] = START.exec(text) ?? [];
    if (!name) return start && (colon ?? BARE);
    // A capital alone is a seat, or a magnitude.
    const isUnit = millisecondsIn(name.toLowerCase()) && (more || !/^[A-Z]$/.test(name));
    if (isUnit) return more ? SEVERAL_UNITS : name;
    return name.length > 2 ? undefined : FOREIGN_UNIT;
  },
  parsersFor(clues, { locale }) {
    const hasClock = clues.has(CLOCK);
    const units = [...clues.keys()].filter((clue) => clue !== BARE);
    // One unit beside bare numbers is no scale, and `m` alone may be metres.
    const isCertain = units.length > 1 || (units.length && !clues.has(BARE) && units[0] !== 'm');
    if (!hasClock && (clues.has(FOREIGN_UNIT) || !(isCertain || clues.has(SEVERAL_UNITS))))
      return [];
    return [
      (text) => {
        const milliseconds =
          text === '0' ? 0 : parseDuration(text, locale, hasClock ? SECOND : undefined);
        // In seconds, so that real numbers beside a clock read as bare strings do.
        return milliseconds && milliseconds / SECOND;
      },
    ];
  },
};
