import type { Order } from '../arrays/counting-sort.js';
import type { KeyBuffer } from '../arrays/radix-sort.js';
import type { Weights } from './weights.js';

/** Longer texts are left to the collator, which splits a number at 254 digits. */
export const MAX_LENGTH = 250;

const ZERO = 48;
/** A letter may join the next two, as in Hungarian `ddz`, so those are looked at too. */
const LOOKAHEAD = 2;

const isDigit = (code: number) => code >= ZERO && code < ZERO + 10;

/**
 * How long keys must be to tell most texts apart, going by the longest start that two in a sample
 * share. Equal keys go to the collator, so this decides speed, and never a result.
 */
function depthFor(items: Order, texts: string[]): number {
  const sample = [];
  const stride = Math.ceil(Math.sqrt(items.length) / 3);
  for (let i = 0; i < items.length; i += stride) sample.push(texts[items[i]].toLowerCase());
  let shared = '';
  sample.sort().reduce((previous, text) => {
    while (shared.length < MAX_LENGTH && text !== previous) {
      const start = text.slice(0, shared.length + 1);
      if (!previous.startsWith(start)) break;
      shared = start;
    }
    return text;
  });
  // A number has a mark and a length before its digits.
  return shared.replace(/\d+/g, '00$&').length + 2;
}

/** Writes the first weights of the items' strings into one buffer, each followed by a 0. */
export function weightWriter(
  { byCode, heaviest, isNumeric }: Weights,
  items: Order,
  texts: string[],
  accepts?: (previous: number, code: number) => boolean,
) {
  const depth = depthFor(items, texts);
  const Digits = heaviest < 256 ? Uint8Array : Uint16Array;
  const digits = new Digits((items.length + 4) * (depth + 1));
  const starts = new Uint32Array(texts.length);
  let used = 0;

  /** Gives up, returning false, at a pair of characters that `accepts` does not. */
  function write(item: number): boolean {
    const text = texts[item];
    const { length } = text;
    const limit = used + depth;
    let to = (starts[item] = used);
    for (let at = 0, runEnd = 0, previous = 0; at < length && to < limit + LOOKAHEAD; at++) {
      let code = text.charCodeAt(at);
      if (accepts && !accepts(previous, code)) return false;
      if (isNumeric && isDigit(code) && at >= runEnd) {
        // A number goes by its length first, without its leading zeros.
        for (runEnd = at + 1; runEnd < length && isDigit(text.charCodeAt(runEnd));) runEnd++;
        while (code === ZERO && at + 1 < runEnd) code = text.charCodeAt(++at);
        digits[to++] = byCode[ZERO];
        digits[to++] = runEnd - at;
      }
      if ((digits[to] = byCode[code])) to++;
      previous = code;
    }
    used = Math.min(to, limit);
    digits[used++] = 0;
    return true;
  }
  return { keys: { digits, starts } satisfies KeyBuffer, write };
}
