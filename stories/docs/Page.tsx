import { HeaderMdx } from '@storybook/addon-docs/blocks';
import { Fragment } from 'react';
import { useReadingPosition } from '../shared/reading-position';
import { addressOfPage, SiteLink } from '../shared/SiteLink';
import { InlineProse, LiveExampleContext, Prose, type LiveExample } from './Prose';
import { sectionsOf, type Section } from './sections';
import './docs.css';

interface Neighbour {
  name: string;
  title: string;
}

interface Props {
  file: string;
  text: string;
  previous?: Neighbour;
  next?: Neighbour;
  /** More places for the search to scroll to: ids, each with the id of its section. */
  aliases: { id: string; section: string }[];
  live?: LiveExample;
}

/** Where a link between Markdown files leads on this site. */
function addressOf(link: string, file: string): string {
  const { pathname, hash } = new URL(link, `file:///${file}`);
  if (!pathname.endsWith('.md')) return pathname.replace('/docs', './pictures');
  return addressOfPage(pathname.replace(/^\/(docs\/)?|\.md$/g, '').toLowerCase()) + hash;
}

function Contents({ file, sections }: { file: string; sections: Section[] }) {
  const listed = sections.filter(({ depth }) => depth === 2 || depth === 3);
  if (!listed.length) return null;
  return (
    <nav className="contents" aria-label="On this page">
      <b>On this page</b>
      <ul>
        {listed.map(({ id, depth, title }) => (
          <li key={id} data-depth={depth}>
            <SiteLink href={addressOf(`#${id}`, file)}>{title}</SiteLink>
          </li>
        ))}
      </ul>
    </nav>
  );
}

const Turn = ({ label, page }: { label: string; page: Neighbour }) => (
  <SiteLink href={addressOfPage(page.name)}>
    <small>{label}</small> {page.title}
  </SiteLink>
);

export function Page({ file, text, previous, next, aliases, live }: Props) {
  useReadingPosition();
  const sections = sectionsOf(
    text.replace(
      /\]\(([\w./-]+\.(?:md|png|svg)(?:#[\w-]+)?|#[\w-]+)\)/g,
      (_, link: string) => `](${addressOf(link, file)})`,
    ),
  );
  return (
    <LiveExampleContext value={live}>
      <main className="manual sb-unstyled">
        {sections.map(({ id, depth, heading, body }, at) => (
          <Fragment key={id}>
            {aliases.map((alias) => alias.section === id && <div key={alias.id} id={alias.id} />)}
            <HeaderMdx as={`h${depth}`} id={id}>
              <InlineProse text={heading} />
            </HeaderMdx>
            <Prose text={body} />
            {at === 0 && <Contents file={file} sections={sections} />}
          </Fragment>
        ))}
        <nav className="turns" aria-label="Pages">
          {previous ? <Turn label="Previous" page={previous} /> : <span />}
          {next && <Turn label="Next" page={next} />}
        </nav>
      </main>
    </LiveExampleContext>
  );
}
