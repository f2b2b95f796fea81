import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

const base = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

addons.setConfig({
  theme: create({ base, brandTitle: 'use-sorted-rows' }),
  layoutCustomisations: {
    // The front page has no controls, and needs the room.
    showPanel: ({ storyId }, isShown) => isShown && !storyId?.startsWith('sort-any-column'),
  },
});
