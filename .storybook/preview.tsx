import type { Preview } from '@storybook/react-vite';
import { themes } from 'storybook/theming';
import 'use-sorted-rows/sort.css';
import '../stories/shared/table.css';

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
      theme: matchMedia('(prefers-color-scheme: dark)').matches ? themes.dark : themes.light,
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
