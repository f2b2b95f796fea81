import { commonest, type Kind } from '../kind.js';

const ID = /^(?:(?:0x)?[\da-f]{16,}|\{?[\da-f]{8}(?:-[\da-f]{4}){4}[\da-f]{8}\}?)$/i;

/** Hexadecimal ids and UUIDs of one length, whose values are in the order of their code units. */
export const id: Kind = {
  hasOneClue: true,
  clueOf: (text) => (ID.test(text) ? String(text.length) : undefined),
  parsersFor(lengths) {
    const length = Number(commonest(lengths));
    return [
      (text) =>
        text.length === length && ID.test(text)
          ? BigInt(`0x${text.replace(/^0x|[-{}]/gi, '')}`)
          : undefined,
    ];
  },
};
