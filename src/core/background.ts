import { giveAwayScratch } from './arrays/scratch.js';
import type { Steps } from './arrays/steps.js';

/** How long the thread is kept, in milliseconds. The clock decides only when to pause. */
const SLICE_TIME = 4;

interface Platform {
  scheduler?: { postTask?(task: () => void): unknown };
  setImmediate?: (task: () => void) => unknown;
}

/** Waits behind input, painting and timers. `setTimeout` would add 4 ms to each wait. */
function nextTask(resume: () => void): void {
  const platform = globalThis as Platform;
  // Not `scheduler.yield`, which goes ahead of other tasks, React's renders among them.
  if (platform.scheduler?.postTask) platform.scheduler.postTask(resume);
  // In Node, messages would keep timers waiting.
  else if (platform.setImmediate) platform.setImmediate(resume);
  else if (typeof MessageChannel === 'undefined') setTimeout(resume);
  else {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => (port1.close(), resume());
    port2.postMessage(undefined);
  }
}

/** Runs steps to their end in short slices, and leaves the thread free between them. */
export async function finishInSlices<Result>(
  steps: Steps<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  for (;;) {
    const deadline = performance.now() + SLICE_TIME;
    do {
      if (signal?.aborted) throw signal.reason;
      const step = steps.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
    giveAwayScratch();
    await new Promise<void>(nextTask);
  }
}
