import type { Preview } from '@storybook/react-vite';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import 'use-sorted-rows/sort.css';
import { Container } from '../stories/docs/Container';
import '../stories/shared/table.css';
import { themeFor } from './theme';

// A decorator would not reach the manual's pages, which hold no story.
addons.getChannel().on(GLOBALS_UPDATED, ({ globals }: { globals: { theme: string } }) => {
  document.documentElement.dataset.theme = globals.theme;
});

const preview: Preview = {
  globalTypes: {
    theme: {
      description: 'Colour scheme',
      toolbar: { icon: 'mirror', items: ['system', 'light', 'dark'], dynamicTitle: true },
    },
  },
  initialGlobals: { theme: 'system' },
  decorators: [
    (Story, { globals, name, parameters }) => {
      document.documentElement.dataset.theme = globals.theme;
      return (
        <main className="demo">
          <h1>{name}</h1>
          <p className="lead">{parameters.lead}</p>
          <Story />
          {parameters.credit && <p className="note">{parameters.credit}</p>}
        </main>
      );
    },
  ],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    docs: {
      codePanel: true,
      container: Container,
      theme: themeFor('system'),
    },
    options: {
      storySort: {
        order: [
          'Sort any column',
          'Start',
          'Demos',
          ['Admin table', 'Tables', ['Basic table'], 'Real data', 'Apps'],
          'Guides',
          'Integrations',
          'Reference',
          'Project',
        ],
      },
    },
  },
};

export default preview;
