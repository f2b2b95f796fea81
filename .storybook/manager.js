import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

const base = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

addons.setConfig({
  theme: create({ base, brandTitle: 'use-sorted-rows' }),
  layoutCustomisations: {
    // These have no controls, and need the room.
    showPanel: ({ storyId }, isShown) => isShown && !/^(sort-any-column|demos-admin)/.test(storyId),
  },
});
