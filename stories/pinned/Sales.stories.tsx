import type { Meta, StoryObj } from '@storybook/react-vite';
import { about, clickHeader, expectColumn, inTests, optionControls } from '../shared/story';
import { Sales } from './Sales';
import source from './Sales.tsx?raw';

export default {
  id: 'tables-pinned-rows',
  title: 'Demos/Tables/Pinned rows',
  component: Sales,
  args: { ...optionControls.args, favourites: ['Your region'] },
  argTypes: {
    ...optionControls.argTypes,
    favourites: {
      control: 'check',
      options: ['Your region', 'Nordics', 'Iberia', 'Benelux', 'Baltics'],
    },
  },
  parameters: about(
    'Your region stays on top and the totals stay in the footer, whatever the sort.',
    source,
  ),
} satisfies Meta<typeof Sales>;

export const PinnedRows: StoryObj<typeof Sales> = {
  name: 'Pinned rows',
  ...inTests(async ({ canvasElement: root }) => {
    await clickHeader(root, 'Revenue');
    await clickHeader(root, 'Revenue');
    await expectColumn(root, ['Your region', 'Benelux', 'Nordics', 'Iberia', 'Baltics', 'Total']);
  }),
};
