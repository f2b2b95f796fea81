import { DAY, durations, LENGTHS, QUARTER } from './durations.js';
import { AMOUNTS, WIDTHS, unitTable, type Learn } from './table.js';

function print(locales: string[], learn: Learn): void {
  for (const style of WIDTHS) {
    for (const numeric of ['always', 'auto'] as const) {
      const format = new Intl.RelativeTimeFormat(locales, { style, numeric });
      for (const [unit, length] of Object.entries({ ...LENGTHS, quarter: QUARTER })) {
        for (const amount of AMOUNTS) {
          for (const sign of [-1, 1]) {
            const text = format.format(sign * amount, unit as Intl.RelativeTimeFormatUnit);
            // `-3 h` is a number with a unit, and sorts right as one.
            if (!/^[-−+]/.test(text)) learn(text, amount, { factor: sign * length });
          }
        }
      }
    }
  }
}

const stepOf = (steps: number) => (match: string[]) => {
  const unit = durations(`#${match[1]}`, 'en');
  return unit && !unit.rest ? { factor: steps * unit.factor } : undefined;
};

/** `yesterday`, `next week`, in milliseconds from now. English builds the rest on durations. */
export const relativeTimes = /* @__PURE__ */ unitTable({
  english: [
    [/^((just |right )?now|today|(a |a few )?(moments?|seconds) ago)$/i, 0],
    [/^yesterday$/i, -DAY],
    [/^tomorrow$/i, DAY],
    [/^last (.+)/i, /* @__PURE__ */ stepOf(-1)],
    [/^this (.+)/i, /* @__PURE__ */ stepOf(0)],
    [/^next (.+)/i, /* @__PURE__ */ stepOf(1)],
  ],
  print,
});
