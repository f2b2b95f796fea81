import { useState, type ReactNode } from 'react';
import { useDemoHistory } from './use-demo-history';
import './pretend-browser.css';

interface Props {
  path: string;
  params: string[];
  children: ReactNode;
}

/**
 * A demo runs in a frame, whose URL the visitor cannot see. This shows its `params`. Reload starts
 * the children afresh, so that they keep only what is in the URL.
 */
export function PretendBrowser({ path, params, children }: Props) {
  const { query, canGo, go } = useDemoHistory();
  const [reloads, setReloads] = useState(0);
  const shownQuery = query
    .slice(1)
    .split('&')
    .filter((pair) => params.includes(pair.split('=')[0]))
    .join('&');
  return (
    <>
      <div className="bar address-bar" role="group" aria-label="The demo's URL">
        <button aria-label="Back" aria-disabled={!canGo(-1)} onClick={() => go(-1)}>
          ←
        </button>
        <button aria-label="Forward" aria-disabled={!canGo(1)} onClick={() => go(1)}>
          →
        </button>
        <button aria-label="Reload" onClick={() => setReloads(reloads + 1)}>
          ↻
        </button>
        <code>
          example.com{path}
          <b>{shownQuery && `?${shownQuery}`}</b>
        </code>
      </div>
      <div key={reloads} className={reloads ? 'reloaded' : undefined}>
        {children}
      </div>
    </>
  );
}
