import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { addons } from 'storybook/manager-api';
import { keepParamsBeforeHash } from './params-before-hash.js';
import { rewordSearch } from './search-wording.js';
import { skipRepeatedEntries } from './single-entries.js';
import { systemIsDark, themeFor } from './theme';

/** These have no controls, and need the room. */
const WITHOUT_PANEL = /^(sort-any-column|demos-admin|real-data-your-own-csv)/;

addons.setConfig({
  theme: themeFor('system'),
  layout: { navSize: 260, bottomPanelHeight: 210 },
  layoutCustomisations: {
    showPanel: ({ storyId }, isShown) => isShown && !WITHOUT_PANEL.test(storyId),
  },
});

// The toolbar's colour scheme reaches only the frame, unless it is passed on to the sidebar.
addons.register('colour-scheme', (api) => {
  const follow = ({ theme }) => api.setOptions({ theme: themeFor(theme) });
  api.on(GLOBALS_UPDATED, ({ globals }) => follow(globals));
  systemIsDark.addEventListener('change', () => follow(api.getGlobals()));
});

rewordSearch();
skipRepeatedEntries();
keepParamsBeforeHash();
