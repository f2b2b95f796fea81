import { commonest, type Kind } from '../kind.js';

const LAYOUT = /^(?:\w{16,}|\{?\w.......-\w...-\w...-\w...-\w..........\w\}?)$/;

/** To search for a wrong character is several times quicker than to match each right one. */
const isId = (text: string) =>
  /[^\da-f{}-]/i.test(text) ? /^0x[\da-f]{16,}$/i.test(text) : LAYOUT.test(text);

/** Hexadecimal ids and UUIDs of one length. By code unit, time-ordered ones are in time order. */
export const id: Kind<string> = {
  hasOneClue: true,
  clueOf: (text) => (isId(text) ? String(text.length) : undefined),
  parsersFor(lengths) {
    const length = Number(commonest(lengths));
    return [(text) => (text.length === length && isId(text) ? text : undefined)];
  },
};
