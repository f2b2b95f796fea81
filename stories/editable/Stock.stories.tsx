import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent, waitFor } from 'storybook/test';
import { about, inTests } from '../shared/story';
import { Stock } from './Stock';
import source from './Stock.tsx?raw';

export default {
  id: 'apps-editable-table',
  title: 'Demos/Apps/Editable table',
  component: Stock,
  parameters: about(
    'Change an amount. Its row stays where it is while you type and Tab, and finds its place when you leave the table.',
    source,
  ),
} satisfies Meta<typeof Stock>;

export const EditableTable: StoryObj<typeof Stock> = {
  name: 'Editable table',
  ...inTests(async ({ canvas }) => {
    const names = () =>
      canvas
        .getAllByLabelText<HTMLInputElement>('Item')
        .map(({ value }) => value)
        .join();
    const [amount] = canvas.getAllByLabelText('Amount');
    await userEvent.clear(amount);
    await userEvent.keyboard('9 kg{Tab}');
    await expect(names()).toBe('Yeast,Salt,Sugar,Flour');
    canvas.getByText('Start again').focus();
    await waitFor(() => expect(names()).toBe('Salt,Sugar,Flour,Yeast'));

    canvas.getByLabelText('Delete Salt').focus();
    await userEvent.keyboard('{Enter}');
    await expect(canvas.getByLabelText('Delete Sugar')).toHaveFocus();
  }),
};
