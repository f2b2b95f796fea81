import { DocsContext, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import type { PropsWithChildren } from 'react';
import { ensure, ThemeProvider, type ThemeVars } from 'storybook/theming';

/** Storybook's own container scrolls to the hash a moment late, wherever the reader then is. */
export function Container({ context, theme, children }: PropsWithChildren<DocsContainerProps>) {
  return (
    <DocsContext value={context}>
      <ThemeProvider theme={ensure(theme as ThemeVars)}>
        <div className="sbdocs-content">{children}</div>
      </ThemeProvider>
    </DocsContext>
  );
}
