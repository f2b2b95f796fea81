import { useState } from 'react';
import { Code } from '../shared/Code';
import { addressOfPage, SiteLink } from '../shared/SiteLink';
import { columns, data, plainColumns } from './datasets';
import { Listings } from './Listings';
import source from './Listings.tsx?raw';
import { TryIt } from './TryIt';

export function FrontPage() {
  const [isPlain, setIsPlain] = useState(false);
  return (
    <>
      <div className="showcase">
        <div>
          <div className={isPlain ? 'card plain' : 'card'}>
            <Listings data={data} columns={isPlain ? plainColumns : columns} />
          </div>
          <label className="bar">
            <input
              type="checkbox"
              role="switch"
              checked={isPlain}
              onChange={({ target }) => setIsPlain(target.checked)}
            />
            Sort with plain localeCompare instead
          </label>
          <p>
            Every cell is a string, and no column says what it holds. Click a header.{' '}
            <SiteLink href={addressOfPage('getting-started')}>Get started</SiteLink>
          </p>
        </div>
        <Code code={source.replace(/^import type .*\n/m, '')} />
      </div>
      <h2>Try a column of your own</h2>
      <TryIt />
    </>
  );
}
