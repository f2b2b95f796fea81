import { Markdown } from '@storybook/addon-docs/blocks';

/** Where a link between Markdown files leads on this site. */
function addressOf(link: string, file: string): string {
  const { pathname, hash } = new URL(link, `file:///${file}`);
  if (!pathname.endsWith('.md')) return pathname.replace('/docs', './pictures');
  const name = pathname
    .replace(/^\/(docs\/)?|\.md$/g, '')
    .replaceAll('/', '-')
    .toLowerCase();
  return `?path=/docs/docs-${name}--docs${hash}`;
}

export function Page({ file, text }: { file: string; text: string }) {
  const linked = text.replace(
    /\]\(([\w./-]+\.(?:md|png|svg)(?:#[\w-]+)?)\)/g,
    (_, link: string) => `](${addressOf(link, file)})`,
  );
  return <Markdown>{linked}</Markdown>;
}
