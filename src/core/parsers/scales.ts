import { isSymbol, unitOf } from './number-layout.js';
import { bytesIn, SIZE_UNIT } from './size.js';

/** What a suffix is worth, and in what. */
export type Scaled = [factor: number, base: string];

/** A family of suffixes. It gives nothing for a suffix that is not one of them. */
export type Scale = (suffix: string) => Scaled | undefined;

const MAGNITUDES: [name: RegExp, factor: number][] = [
  [/^(k|thousands?|tsd)$/i, 1e3],
  [/^(lakhs?|lacs?)$/i, 1e5],
  [/^(m|MM|[Mm](n|ln|il|io|illions?)|MILLION)$|^M$/, 1e6],
  [/^(crores?|cr)$/i, 1e7],
  [/^(b|bn|bln|bil|billions?|mrd|mds?)$/i, 1e9],
  [/^(T|[Tt](r?n|rillions?)|TRILLION)$/, 1e12],
];

/** A suffix's first word, and the rest of it. */
const split = (suffix: string) => /^(\p{L}*)\.?(.*)/u.exec(suffix) as string[];

/** `900K`, `$2 billion`, `1.2M views`. */
export const magnitudes: Scale = (suffix) => {
  const [, word, rest] = split(suffix);
  const factor = MAGNITUDES.find(([name]) => name.test(word))?.[1];
  if (!factor || /^[^ /]/.test(rest)) return undefined;
  return [factor, isSymbol(rest.trim()) ? '' : unitOf(rest.trim())];
};

/** `968 KB`, `1.5 MiB`, `1.6G`, `3 MB/s`. Most small letters alone mean something else. */
export const sizes: Scale = (suffix) => {
  const [, word, rest] = split(suffix);
  const unit = SIZE_UNIT.exec(word) as RegExpExecArray;
  return unit.index || /^[^BKMGTPk]?$/.test(word) ? undefined : [bytesIn(unit), rest];
};

const METRIC =
  /^(|kilo|mega|giga|centi|milli|micro|nano|mc|[pnuµμmcdhkgt])(m(?=$|et)|g|l|w(?=$|att)|wh|v|a|ah|j|n|pa|hz|f|Ω|ohm|bps|bit|ev|cal|mol|bar|va|sv|gy|bq|cd|lm|flop)(?:et(?:er|re)|ram(?:me)?|it(?:er|re)|att|olt)?s?$/iu;
/** Powers of ten. */
const PREFIXES: Record<string, number> = {
  ...{ p: -12, n: -9, u: -6, µ: -6, μ: -6, m: -3, c: -2, d: -1, h: 2, k: 3, g: 9, t: 12 },
  ...{ nano: -9, micro: -6, mc: -6, milli: -3, centi: -2, kilo: 3, mega: 6, giga: 9 },
};

/** `250 mg`, `2 km²`, `44.1 kHz`, `3 kilometres`. */
export const metric: Scale = (suffix) => {
  const [, word, rest] = split(suffix);
  const tonnes = /^([kMG]?)t(?:onnes?)?$/.exec(word);
  if (tonnes) return [1e6 * 1000 ** ' kMG'.indexOf(tonnes[1]), `g${rest}`];
  const [, prefix, written] = METRIC.exec(word) ?? [];
  if (!written) return undefined;
  const base = written.toLowerCase();
  // People write `mhz` and `ML`, and mean neither millihertz nor megalitres.
  const isMega =
    prefix === 'M' ? !/^[mgl]$/.test(base) : prefix === 'm' && /^(hz|bps|bit)/.test(base);
  const power = isMega ? 6 : (PREFIXES[prefix.toLowerCase()] ?? 0);
  const dimensions = /^[²2]/.test(rest) ? 2 : /^[³3]/.test(rest) ? 3 : 1;
  return [Number(`1e${power * dimensions}`), base + rest];
};
