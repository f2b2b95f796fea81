import { pattern } from '../../parsers/pattern.js';
import type { Kind } from '../kind.js';
import { commonest } from '../tally.js';

const NOT_IN_IDS = /[^\da-f{}-]/i;
/** `0x9fab000000000000` */
const PREFIXED = /^0x[\da-f]{16,}$/i;
/** Eight characters, three groups of four and one of twelve, perhaps in braces. */
const UUID = /\{?\w.......-\w...-\w...-\w...-\w..........\w\}?/;
const LAYOUT = pattern()`^(?:\w{16,}|${UUID})$`;

/** To search for a wrong character is several times quicker than to match each right one. */
const isId = (text: string) => (NOT_IN_IDS.test(text) ? PREFIXED.test(text) : LAYOUT.test(text));

/** Hexadecimal ids and UUIDs of one length. By code unit, time-ordered ones are in time order. */
export const id: Kind = {
  clueOf: (text) => (isId(text) ? String(text.length) : undefined),
  parsersFor(lengths) {
    const length = Number(commonest(lengths));
    return [{ parse: (text) => (text.length === length && isId(text) ? text : undefined) }];
  },
};
