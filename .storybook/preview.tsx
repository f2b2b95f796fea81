import type { Preview } from '@storybook/react-vite';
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
    docs: { codePanel: true },
    options: {
      storySort: {
        order: [
          'Sort any column',
          'Docs',
          ['Overview', 'Getting started', 'Symptoms and fixes', 'Other grids'],
          'Tables',
          ['Basic table'],
          'Real data',
          'Apps',
          'Recipes',
          ['All recipes'],
        ],
      },
    },
  },
};

export default preview;
