import type { KeyBuffer } from '../arrays/radix-sort.js';
import type { Weights } from './weights.js';

/** The collator alone orders strings that agree this far. */
export const MAX_DEPTH = 255;

const ZERO = 48;
const TYPICAL_LENGTH = 12;

const isDigit = (code: number) => code >= ZERO && code < ZERO + 10;

/** Writes the weights of up to `count` strings into one buffer, each followed by a 0. */
export function keyWriter({ byCode, isNumeric }: Weights, count: number) {
  const keys: KeyBuffer = {
    digits: new Uint16Array(count * TYPICAL_LENGTH),
    starts: new Uint32Array(count),
  };
  let used = 0;

  function write(item: number, text: string): void {
    const end = Math.min(text.length, MAX_DEPTH);
    // A lone digit takes the most room: a mark, a length and itself.
    const needed = used + 3 * end + 1;
    if (needed > keys.digits.length) {
      const larger = new Uint16Array(2 * needed);
      larger.set(keys.digits);
      keys.digits = larger;
    }
    const { digits } = keys;
    let to = (keys.starts[item] = used);
    for (let at = 0, runEnd = 0; at < end; at++) {
      let code = text.charCodeAt(at);
      if (isNumeric && isDigit(code) && at >= runEnd) {
        // A number goes by its length first, without its leading zeros.
        for (runEnd = at + 1; runEnd < end && isDigit(text.charCodeAt(runEnd));) runEnd++;
        while (code === ZERO && at + 1 < runEnd) code = text.charCodeAt(++at);
        digits[to++] = byCode[ZERO];
        digits[to++] = runEnd - at;
      }
      if (byCode[code]) digits[to++] = byCode[code];
    }
    used = to + 1;
  }
  return { keys, write };
}
