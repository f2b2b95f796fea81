/** Letters that some language joins, splits or passes over, beside plain ones. */
export const PIECES = [
  ..."aAcChHdzsSeolLnNjgytiI '-.·_0019åäöüßæœþðžčéÅİıĳŀñ²’ș猫\u0301\u00ad\t",
  ...['ch', 'aa', "c'h", 'dzs', 'ccs', 'll', 'dž', 'ss', 'ae', 'th', '007'],
];
export const LOCALES =
  'en cs da nb sv de-u-co-phonebk es-u-co-trad hu hr cy br tr lt et pl fr-CA vi ja th en-US-u-va-posix'.split(
    ' ',
  );
export const COLLATIONS = [
  {},
  { numeric: false },
  { sensitivity: 'base' },
  { ignorePunctuation: true },
  { caseFirst: 'upper', sensitivity: 'case' },
  { usage: 'search' },
];
