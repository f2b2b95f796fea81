import { printUnits, unitTable } from './table.js';

const PREFIXES = 'kmgtpezy';

const bytesIn = ([, prefix, isBinary]: string[]) => ({
  factor: (isBinary ? 1024 : 1000) ** (PREFIXES.indexOf(prefix.toLowerCase()) + 1),
});

/** `968 KB`, `1.5 MiB`, `1.6G`, `3 MB/s`, in bytes. `o` is the French octet. */
export const sizes = /* @__PURE__ */ unitTable({
  english: [
    // In small letters, most of these mean something else: `m`, `g`, `mi`.
    [/^#([^BKMGTPk]|[a-z]i)$/, () => undefined],
    [/^#(bytes?|b)$/i, 1],
    [/^#([kmgtpezy])(i?)(bytes?|b|o)?$/i, bytesIn],
    [/^#([kmgtp])(?:(ibi|ebi)|ilo|[ei]ga|e[rt]a)bytes?$/i, bytesIn],
  ],
  print: /* @__PURE__ */ printUnits({
    byte: 1,
    kilobyte: 1e3,
    megabyte: 1e6,
    gigabyte: 1e9,
    terabyte: 1e12,
    petabyte: 1e15,
  }),
});
