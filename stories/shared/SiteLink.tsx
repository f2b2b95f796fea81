import type { MouseEvent, ReactNode } from 'react';
import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { notePosition } from './reading-position';

export const addressOfPage = (name: string) => `?path=/docs/docs-${name}--docs`;

const isPlainClick = (event: MouseEvent) =>
  !(event.button || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey);

/** Storybook keeps the toolbar's choice in the address, where a reload finds it. */
function withTheme(address: string) {
  const { theme = 'system' } = document.documentElement.dataset;
  return theme === 'system' ? address : address.replace(/#|$/, `&globals=theme:${theme}$&`);
}

/** Storybook scrolls within the open page only if it is given the hash alone. */
function hashOnThisPage(address: string) {
  const [there, here] = [address, ''].map((link) => new URL(link, parent.location.href));
  return there.searchParams.get('path') === here.searchParams.get('path') ? there.hash : '';
}

/**
 * A page is shown in a frame, and its links must turn the site around that frame. An `href` that
 * starts with `?path=` is a place on the site. Any other leaves it.
 */
export function SiteLink({ href, children }: { href: string; children: ReactNode }) {
  const isOnSite = href.startsWith('?path=');
  function turnSite(event: MouseEvent) {
    if (!isOnSite || !isPlainClick(event) || !frameElement) return;
    event.preventDefault();
    notePosition();
    addons.getChannel().emit(NAVIGATE_URL, hashOnThisPage(href) || withTheme(href));
  }
  return (
    <a href={isOnSite ? `./${href}` : href} target="_top" onClick={turnSite}>
      {children}
    </a>
  );
}
