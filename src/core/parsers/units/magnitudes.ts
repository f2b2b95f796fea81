import { unitTable, type UnitTable } from './table.js';

const table = /* @__PURE__ */ unitTable({
  english: [
    [/^#(k|thousands?|tsd)$/i, 1e3],
    [/^#(lakhs?|lacs?)$/i, 1e5],
    [/^#(MM|[Mm](n|ln|il|io|illions?)?|MILLION)$/, 1e6],
    [/^#(crores?|cr)$/i, 1e7],
    [/^#(b|bn|bln|bil|billions?|mrd|mds?)$/i, 1e9],
    [/^#(T|[Tt](r?n|rillions?)|TRILLION)$/, 1e12],
  ],
});

/** `900K`, `$2 billion`, `1.2M views`, but not `5 m²`. */
export const magnitudes: UnitTable = (words, locale) => {
  const unit = table(words, locale);
  return unit && /^[^ /\p{L}]/u.test(unit.rest) ? undefined : unit;
};
