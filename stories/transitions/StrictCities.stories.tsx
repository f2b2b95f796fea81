import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  about,
  CITIES_CREDIT,
  clickHeader,
  expectColumn,
  inTests,
  optionControls,
} from '../shared/story';
import { StrictCities } from './StrictCities';
import source from './StrictCities.tsx?raw';

export default {
  id: 'apps-transitions',
  title: 'Demos/Apps/Transitions',
  component: StrictCities,
  ...optionControls,
  parameters: about(
    'Under StrictMode, with each sort in a transition: the old order stays on screen until the new one is ready.',
    source,
    CITIES_CREDIT,
  ),
} satisfies Meta<typeof StrictCities>;

export const Transitions: StoryObj<typeof StrictCities> = {
  name: 'Transitions',
  ...inTests(async ({ canvasElement: root }) => {
    await clickHeader(root, 'Population');
    await expectColumn(root, ['Shanghai', 'Istanbul']);
  }),
};
