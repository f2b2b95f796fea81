import { Markdown } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import { Code } from '../shared/Code';

/** Where a link between Markdown files leads on this site. */
function addressOf(link: string, file: string): string {
  const { pathname, hash } = new URL(link, `file:///${file}`);
  if (!pathname.endsWith('.md')) return pathname.replace('/docs', './pictures');
  const name = pathname.replace(/^\/(docs\/)?|\.md$/g, '').toLowerCase();
  return `?path=/docs/docs-${name}--docs${hash}`;
}

function Fence(props: { children: ReactElement<{ className?: string; children: string }> }) {
  const { className = '', children } = props.children.props;
  return <Code code={children} language={/lang(?:uage)?-(\w+)/.exec(className)?.[1] ?? 'text'} />;
}

export function Page({ file, text }: { file: string; text: string }) {
  const linked = text.replace(
    /\]\(([\w./-]+\.(?:md|png|svg)(?:#[\w-]+)?)\)/g,
    (_, link: string) => `](${addressOf(link, file)})`,
  );
  return <Markdown options={{ overrides: { pre: Fence } }}>{linked}</Markdown>;
}
