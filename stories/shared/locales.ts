/** The languages that the demos offer. Where several read a file equally well, the first is used. */
export const LOCALES = 'en de fr es it pt nl sv pl ru tr ja zh ko ar he hi th en-GB en-IN'.split(
  ' ',
);
