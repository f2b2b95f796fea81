import { DAY, durations } from './durations.js';
import { unitTable } from './table.js';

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
});
