import type { Meta, StoryObj } from '@storybook/react-vite';
import { about, clickHeader, expectColumn, inTests, optionControls } from '../shared/story';
import { Flats } from './Flats';
import source from './Flats.tsx?raw';

export default {
  id: 'tables-custom-orders',
  title: 'Demos/Tables/Custom orders',
  component: Flats,
  args: { ...optionControls.args, blanks: 'last' },
  argTypes: {
    ...optionControls.argTypes,
    blanks: { control: 'inline-radio', options: ['last', 'first', 'smallest', 'largest'] },
  },
  parameters: about(
    'Statuses follow their workflow. “Studio” is first and “Other” last in both directions. Sizes and durations use imported types.',
    source,
  ),
} satisfies Meta<typeof Flats>;

export const CustomOrders: StoryObj<typeof Flats> = {
  name: 'Custom orders',
  ...inTests(async ({ canvasElement: root }) => {
    await clickHeader(root, 'Status');
    await expectColumn(
      root,
      ['Available', 'Available', 'Viewing', 'Under offer', 'Let', 'Withdrawn'],
      2,
    );
    await clickHeader(root, 'Walk to station');
    await expectColumn(root, ['90 s', '8 min', '12 min', '25 min', '55 min', '1h 5m'], 3);
    await clickHeader(root, 'Bedrooms');
    await clickHeader(root, 'Bedrooms');
    await expectColumn(root, ['Studio', '4', '2', '1', 'Other', ''], 1);
  }),
};
