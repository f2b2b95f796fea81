import { pattern } from '../pattern.js';
import { printUnits, unitTable, type UnitTable, type Worth } from './table.js';

const PREFIX = /kilo|mega|giga|centi|milli|micro|nano|mc|[pnuµμmcdhkgt]/;
/** Metres and watts stand alone or are written out, so that `mm` and `wh` are not taken for them. */
const BASE =
  /m(?=$|et)|g|l|w(?=$|att)|wh|v|a|ah|j|n|pa|hz|f|[ΩΩ]|ohm|bps|bit|ev|cal|mol|bar|va|sv|gy|bq|cd|lm|flop/;
/** The rest of `metre`, `gram`, `litre`, `watt` and `volt`. */
const WRITTEN_OUT = /et(?:er|re)|ram(?:me)?|it(?:er|re)|att|olt/;
/** `#kg`, `#kHz`, `#kilometres` */
const PREFIXED = pattern('i')`^#(|${PREFIX})(${BASE})${WRITTEN_OUT}?s?$`;
// prettier-ignore
const POWERS: Record<string, number> = {
  p: -12, n: -9, u: -6, µ: -6, μ: -6, m: -3, c: -2, d: -1, h: 2, k: 3, g: 9, t: 12,
  nano: -9, micro: -6, mc: -6, milli: -3, centi: -2, kilo: 3, mega: 6, giga: 9,
};

/** Case tells mega from milli and peta from pico, but for the bases that people write carelessly. */
function powerOf(prefix: string, base: string): number {
  // `ML` is no megalitre, `mhz` no millihertz and `PF` no petafarad.
  if (prefix === 'M' && !/^[mgl]$/.test(base)) return 6;
  if (prefix === 'm' && /^(hz|bps|bit)/.test(base)) return 6;
  if (prefix === 'P' && base !== 'f') return 15;
  return POWERS[prefix.toLowerCase()] ?? 0;
}

function worthOfPrefixed([, prefix, written]: string[]): Worth {
  const base = written.toLowerCase();
  return { factor: Number(`1e${powerOf(prefix, base)}`), base };
}

const GRAMS_IN_TONNES: Record<string, number> = { '': 1e6, k: 1e9, M: 1e12, G: 1e15 };

const worthOfTonnes = ([, prefix]: string[]): Worth => ({
  factor: GRAMS_IN_TONNES[prefix],
  base: 'g',
});

/** `km²` holds a million of its base, and not a thousand. */
function dimensionsOf(rest: string): number {
  if (/^[²2]/.test(rest)) return 2;
  return /^[³3]/.test(rest) ? 3 : 1;
}

const table = /* @__PURE__ */ unitTable({
  english: [
    [/^#([kMG]?)t(?:onnes?)?$/, worthOfTonnes],
    [PREFIXED, worthOfPrefixed],
  ],
  print(locales, learn) {
    const lengths = { millimeter: 1e-3, centimeter: 1e-2, meter: 1, kilometer: 1e3 };
    printUnits(lengths, 'm')(locales, learn);
    printUnits({ gram: 1, kilogram: 1e3 }, 'g')(locales, learn);
    printUnits({ milliliter: 1e-3, liter: 1 }, 'l')(locales, learn);
  },
});

/** `250 mg`, `2 km²`, `44.1 kHz`, `3 kilometres`. */
export const metric: UnitTable = (words, locale) => {
  const unit = table(words, locale);
  if (!unit) return undefined;
  return { ...unit, factor: unit.factor ** dimensionsOf(unit.rest) };
};
