import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  about,
  CITIES_CREDIT,
  clickHeader,
  expectColumn,
  inTests,
  optionControls,
} from '../shared/story';
import { Cities } from './Cities';
import source from './Cities.tsx?raw';

export default {
  id: 'real-data-all-the-cities',
  title: 'Demos/Real data/All the cities',
  component: Cities,
  ...optionControls,
  parameters: about(
    '135,233 rows, sorted in the browser on each click and drawn with TanStack Virtual.',
    source,
    CITIES_CREDIT,
  ),
} satisfies Meta<typeof Cities>;

export const AllTheCities: StoryObj<typeof Cities> = {
  name: 'All the cities',
  ...inTests(async ({ canvasElement: root }) => {
    await clickHeader(root, 'Population');
    await expectColumn(root, ['Shanghai', 'Istanbul']);
    await clickHeader(root, 'Country');
    await clickHeader(root, 'Population', { shift: true });
    await expectColumn(root, ['Andorra la Vella', 'les Escaldes', 'Encamp']);
  }),
};
