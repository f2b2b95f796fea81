import { commonest, type Kind } from '../kind.js';

const ID = /^(?:(?:0x)?[\da-f]{16,}|\{?[\da-f]{8}(?:-[\da-f]{4}){4}[\da-f]{8}\}?)$/i;

/** Hexadecimal ids and UUIDs of one length. By code unit, time-ordered ones are in time order. */
export const id: Kind<string> = {
  hasOneClue: true,
  clueOf: (text) => (ID.test(text) ? String(text.length) : undefined),
  parsersFor(lengths) {
    const length = Number(commonest(lengths));
    return [(text) => (text.length === length && ID.test(text) ? text : undefined)];
  },
};
