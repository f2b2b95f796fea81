import { vi } from 'vitest';

/** Makes every slice of a background sort a single step, so that no test depends on speed. */
export function pauseAtEveryStep() {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 10));
}
