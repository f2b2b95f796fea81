const spellingsIn = (names: string) =>
  names.split(' ').map((name) => [...name.split(','), name.slice(0, 3)]);

/** The spellings of each month, and of each weekday from Monday. */
export const ENGLISH_NAMES = {
  month: /* @__PURE__ */ spellingsIn(
    'january february march april may june july august september,sept october november december',
  ),
  weekday: /* @__PURE__ */ spellingsIn(
    'monday tuesday,tues wednesday,weds thursday,thur,thurs friday saturday sunday',
  ),
};
