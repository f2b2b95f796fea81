import type { Meta, StoryObj } from '@storybook/react-vite';
import { userEvent } from 'storybook/test';
import { about, expectColumn, inTests, optionControls } from '../shared/story';
import { Invoices } from './Invoices';
import source from './Invoices.tsx?raw';

export default {
  id: 'apps-with-mui',
  title: 'Demos/Apps/With MUI',
  component: Invoices,
  ...optionControls,
  render: (args, { globals }) => <Invoices {...args} scheme={globals.theme} />,
  parameters: about(
    'MUI draws the table and its arrows. The hook gives the cell and the sort label their props.',
    source,
  ),
} satisfies Meta<typeof Invoices>;

export const WithMui: StoryObj<typeof Invoices> = {
  name: 'With MUI',
  ...inTests(async ({ canvas, canvasElement: root }) => {
    await userEvent.click(canvas.getByText('Total'));
    await expectColumn(root, ['INV-11', 'INV-10', 'INV-9', 'INV-100']);
    await userEvent.keyboard('{Enter}');
    await expectColumn(root, ['INV-100', 'INV-9', 'INV-10', 'INV-11']);
  }),
};
