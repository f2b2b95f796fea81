import { useEffect, useRef, useState } from 'react';
import type { Page, Progress } from './columns';

/** Asks the worker for a page, as an app would ask its server. */
export function usePage(sortText: string, page: number) {
  const server = useRef<Worker>(null);
  const [progress, setProgress] = useState<Progress>({ task: 'Downloading', share: 0 });
  const [answer, setAnswer] = useState<Page>();

  useEffect(() => {
    const worker = new Worker(new URL('./server.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Page | Progress>) =>
      'task' in data ? setProgress(data) : setAnswer(data);
    worker.onerror = () => setProgress({ task: 'The database could not start', share: 0 });
    server.current = worker;
    return () => worker.terminate();
  }, []);
  useEffect(() => server.current?.postMessage({ sortText, page }), [sortText, page]);

  return { answer, progress, isBusy: answer?.sortText !== sortText || answer.page !== page };
}
