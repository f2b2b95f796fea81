import { useEffect, useRef, useState } from 'react';
import type { Page, PageRequest, Progress } from './columns';

/** Asks the worker for pages, as an app would ask its server. */
export function usePages(sortText: string) {
  const server = useRef<Worker>(null);
  const [progress, setProgress] = useState<Progress>({ task: 'Downloading', share: 0 });
  const [pages, setPages] = useState<Page[]>([]);
  const [request, setRequest] = useState<PageRequest>({ sortText });
  if (request.sortText !== sortText) setRequest({ sortText });

  useEffect(() => {
    const worker = new Worker(new URL('./server.ts', import.meta.url), { type: 'module' });
    worker.onerror = () => setProgress({ task: 'The database could not start', share: 0 });
    server.current = worker;
    return () => worker.terminate();
  }, []);

  useEffect(() => {
    const worker = server.current as Worker;
    worker.onmessage = ({ data }: MessageEvent<Page | Progress>) => {
      if ('task' in data) setProgress(data);
      // A late reply to an earlier request is dropped.
      else if (answers(data, request))
        setPages((before) => (data.cursor ? [...before, data] : [data]));
    };
    worker.postMessage(request);
  }, [request]);

  const last = pages.at(-1);
  const isBusy = !last || !answers(last, request);
  const loadMore = () => isBusy || setRequest({ sortText, cursor: last.next });
  return { pages, progress, isBusy, loadMore };
}

const answers = (page: Page, request: PageRequest) =>
  page.sortText === request.sortText && page.cursor === request.cursor;
