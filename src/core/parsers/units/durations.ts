import { printUnits, unitTable } from './table.js';

export const SECOND = 1000;
export const MINUTE = 60_000;
const HOUR = 3_600_000;
export const DAY = 86_400_000;
const WEEK = 604_800_000;
/** The Gregorian calendar's means: 365.2425 days, and a quarter and a twelfth of that. */
const YEAR = 31_556_952_000;
export const QUARTER = 7_889_238_000;
const MONTH = 2_629_746_000;

/** By the names that `Intl` gives them. */
export const LENGTHS = {
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: WEEK,
  month: MONTH,
  year: YEAR,
};

/** `850ms`, `3 days`, in milliseconds. */
export const durations = /* @__PURE__ */ unitTable({
  english: [
    [/^#(ns|nanos(econds?)?)$/i, 1e-6],
    [/^#([uµμ]s|micros(econds?)?)$/i, 1e-3],
    [/^#(ms(ecs?)?|millis(econds?)?)$/i, 1],
    [/^#(s|sec(ond)?s?)$/i, SECOND],
    [/^#(m|min(ute)?s?)$/i, MINUTE],
    [/^#(h|h(ou)?rs?)$/i, HOUR],
    [/^#(d|days?)$/i, DAY],
    [/^#(w|w(ee)?ks?)$/i, WEEK],
    [/^#(mos?|mths?|mon(th)?s?)$/i, MONTH],
    [/^#(q|qtrs?|quarters?)$/, QUARTER],
    [/^#(y|y(ea)?rs?)$/i, YEAR],
  ],
  print: (locales, learn) => printUnits({ ...LENGTHS, millisecond: 1 })(locales, learn),
});
