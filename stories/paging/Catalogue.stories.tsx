import type { Meta, StoryObj } from '@storybook/react-vite';
import { userEvent } from 'storybook/test';
import {
  about,
  clickHeader,
  expectColumn,
  inTests,
  MOVIES_CREDIT,
  optionControls,
} from '../shared/story';
import { Catalogue } from './Catalogue';
import source from './Catalogue.tsx?raw';

export default {
  id: 'apps-filtering-and-paging',
  title: 'Demos/Apps/Filtering and paging',
  component: Catalogue,
  ...optionControls,
  parameters: about(
    'The app filters and pages the body, and the featured film stays on every page.',
    source,
    MOVIES_CREDIT,
  ),
} satisfies Meta<typeof Catalogue>;

export const FilteringAndPaging: StoryObj<typeof Catalogue> = {
  name: 'Filtering and paging',
  ...inTests(async ({ canvas, canvasElement: root }) => {
    await clickHeader(root, 'Title');
    await userEvent.type(canvas.getByLabelText('Title contains'), 'star');
    await userEvent.click(canvas.getByText('Next'));
    await expectColumn(root, ['Casablanca', 'Star Trek V: The Final Frontier']);
  }),
};
