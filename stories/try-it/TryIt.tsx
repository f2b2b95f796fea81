import { useState } from 'react';
import { describeColumn, sortRows, type Direction } from 'use-sorted-rows';
import { Code } from '../shared/Code';
import { LanguageSelect, nameOfLanguage } from '../shared/LanguageSelect';
import { SAMPLES, type Sample } from './samples';
import './try-it.css';

const MAX_SHOWN = 200;

function codeFor(locale: string, direction: Direction) {
  const language = locale === 'en' ? '' : `\n  ...inLanguage('${locale}'),`;
  return `import { ${language && 'inLanguage, '}useSortedRows } from 'use-sorted-rows';

const { rows, headerProps, statusProps } = useSortedRows(data, ['value'], {
  defaultSort: '${direction === 'desc' ? '-' : ''}value',${language}
});`;
}

/** With `right`, the cells that stand elsewhere there are marked. */
function Order(props: { title: string; cells: string[]; locale: string; right?: string[] }) {
  const { title, cells, locale, right = cells } = props;
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <ol className="card" lang={locale} tabIndex={0}>
        {cells.slice(0, MAX_SHOWN).map((cell, at) => (
          <li key={at}>
            {cell === right[at] ? <bdi>{cell}</bdi> : <mark dir="auto">{cell}</mark>}
          </li>
        ))}
      </ol>
    </section>
  );
}

export function TryIt() {
  const [text, setText] = useState(SAMPLES[0].cells.join('\n'));
  const [ownLocale, setOwnLocale] = useState('en');
  const [sample, setSample] = useState<Sample | undefined>(SAMPLES[0]);
  const [direction, setDirection] = useState<Direction>('asc');

  const cells = text.split('\n').filter((cell) => cell.trim());
  const locale = sample?.locale ?? ownLocale;
  function edit(next: string) {
    setText(next);
    // A sample's language lasts while it is being edited, and goes with its last cell.
    if (!next.split('\n').some((cell) => sample?.cells.includes(cell))) setSample(undefined);
  }
  function chooseLocale(next: string) {
    setOwnLocale(next);
    setSample(undefined);
  }

  const ours = sortRows(cells, { direction, locale });
  const sign = direction === 'asc' ? 1 : -1;
  const theirs = cells.toSorted((a, b) => sign * a.localeCompare(b, locale));
  const rows = cells.map((value) => ({ value }));
  const { reason, warnings } = describeColumn(rows, 'value', { locale });

  return (
    <>
      <div className="bar" role="group" aria-label="Samples">
        {SAMPLES.map((offered) => (
          <button
            key={offered.name}
            lang={offered.locale}
            aria-pressed={text === offered.cells.join('\n')}
            onClick={() => {
              setText(offered.cells.join('\n'));
              setSample(offered);
            }}
          >
            {offered.name}
          </button>
        ))}
      </div>
      <div className="bar settings">
        <LanguageSelect locale={locale} onChange={chooseLocale} />
        <label>
          <input
            type="checkbox"
            checked={direction === 'desc'}
            onChange={({ target }) => setDirection(target.checked ? 'desc' : 'asc')}
          />{' '}
          Descending
        </label>
      </div>
      <div className="sides">
        <section>
          <h2>
            <label htmlFor="cells">Type or paste a column</label>
          </h2>
          <textarea
            id="cells"
            className="card"
            rows={6}
            lang={locale}
            spellCheck={false}
            value={text}
            onChange={({ target }) => edit(target.value)}
          />
        </section>
        <Order title="localeCompare" cells={theirs} locale={locale} right={ours} />
        <Order title="use-sorted-rows" cells={ours} locale={locale} />
      </div>
      <p className="note">
        The column is read as {nameOfLanguage(locale)}. Marked cells are where the two differ.
        {cells.length > MAX_SHOWN && ` The first ${MAX_SHOWN} are shown.`}
      </p>
      <h2>
        What <code>describeColumn</code> says
      </h2>
      <div role="status">
        <p>{reason}</p>
        {warnings.map((warning) => (
          <p key={warning} className="down">
            {warning}
          </p>
        ))}
      </div>
      <h2>The code</h2>
      <Code code={codeFor(locale, direction)} />
    </>
  );
}
