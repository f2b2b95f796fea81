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
  try {
    // Not `scheduler.yield`, which goes ahead of other tasks, React's renders among them.
    if (platform.scheduler?.postTask) platform.scheduler.postTask(resume);
    else if (platform.setImmediate) {
      // In Node, messages would keep timers waiting. React Native's gives no object, and is a
      // microtask, which lets nothing else run.
      const handle = platform.setImmediate(() =>
        typeof handle === 'object' ? resume() : setTimeout(resume),
      );
    } else {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => (port1.close(), resume());
      port2.postMessage(undefined);
    }
  } catch {
    // Edge runtimes have these names, and throw when they are used.
    setTimeout(resume);
  }
}

/** React Native's signals have no reason. */
const abortError = () => Object.assign(new Error('The sort was aborted.'), { name: 'AbortError' });

/** Runs steps to their end in short slices, and leaves the thread free between them. */
export async function finishInSlices<Result>(
  steps: Steps<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  for (;;) {
    const deadline = performance.now() + SLICE_TIME;
    do {
      if (signal?.aborted) throw signal.reason ?? abortError();
      const step = steps.next();
      if (step.done) return step.value;
    } while (performance.now() < deadline);
    await new Promise<void>(nextTask);
  }
}
