import type { Order } from '../arrays/counting-sort.js';
import type { KeyBuffer } from '../arrays/radix-sort.js';
import type { Weights } from './weights.js';

/** Keys are cut here, before the 254 digits at which the collator splits a number. */
export const MAX_DEPTH = 250;

const ZERO = 48;
const SAMPLE_STRIDE = 64;

const isDigit = (code: number) => code >= ZERO && code < ZERO + 10;

/** A little more room than the keys are likely to need, because growing is slow. */
function roomFor(items: Order, texts: string[]): number {
  let room = 0;
  for (let i = 0; i < items.length; i += SAMPLE_STRIDE)
    room += Math.min(texts[items[i]].length, MAX_DEPTH) + 3;
  return room * SAMPLE_STRIDE;
}

/** Writes the weights of the items' strings into one buffer, each followed by a 0. */
export function keyWriter(
  { byCode, heaviest, isNumeric }: Weights,
  items: Order,
  texts: string[],
  accepts?: (previous: number, code: number) => boolean,
  depth = MAX_DEPTH,
) {
  const Digits = heaviest < 256 ? Uint8Array : Uint16Array;
  const keys: KeyBuffer = {
    digits: new Digits(roomFor(items, texts)),
    starts: new Uint32Array(texts.length),
  };
  let used = 0;

  /** Gives up, returning false, at a pair of characters that `accepts` does not. */
  function write(item: number): boolean {
    const text = texts[item];
    const end = Math.min(text.length, depth);
    // A lone digit takes the most room: a mark, a length and itself.
    const needed = used + 3 * end + 1;
    if (needed > keys.digits.length) {
      const written = keys.digits.slice(0, used);
      (keys.digits = new Digits(2 * needed)).set(written);
    }
    const { digits } = keys;
    let to = (keys.starts[item] = used);
    for (let at = 0, runEnd = 0, previous = 0; at < end; at++) {
      let code = text.charCodeAt(at);
      if (accepts && !accepts(previous, code)) return false;
      if (isNumeric && isDigit(code) && at >= runEnd) {
        // A number goes by its length first, without its leading zeros.
        for (runEnd = at + 1; runEnd < end && isDigit(text.charCodeAt(runEnd));) runEnd++;
        while (code === ZERO && at + 1 < runEnd) code = text.charCodeAt(++at);
        digits[to++] = byCode[ZERO];
        digits[to++] = runEnd - at;
      }
      if ((digits[to] = byCode[code])) to++;
      previous = code;
    }
    digits[to] = 0;
    used = to + 1;
    return true;
  }
  return { keys, write };
}
