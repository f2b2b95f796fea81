import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent, waitFor } from 'storybook/test';
import { about, columnOf, inTests } from '../shared/story';
import { PriceBoard } from './PriceBoard';
import source from './PriceBoard.tsx?raw';

export default {
  id: 'apps-live-data',
  title: 'Demos/Apps/Live data',
  component: PriceBoard,
  args: { interval: 700 },
  argTypes: { interval: { control: { type: 'range', min: 100, max: 2000, step: 100 } } },
  parameters: about('Prices keep moving. Point at the rows, and they hold their places.', source),
} satisfies Meta<typeof PriceBoard>;

export const LiveData: StoryObj<typeof PriceBoard> = {
  name: 'Live data',
  ...inTests(async ({ canvas, canvasElement: root }) => {
    const isDescending = () =>
      columnOf(root, 2)
        .map(parseFloat)
        .every((change, at, all) => !at || all[at - 1] >= change);
    async function expectHeld(start: () => unknown, stop: () => unknown) {
      await start();
      await canvas.findByText(/holding/);
      const names = columnOf(root);
      await waitFor(() => expect(isDescending()).toBe(false), { timeout: 20_000 });
      await expect(columnOf(root)).toEqual(names);
      await stop();
      await waitFor(() => expect(isDescending()).toBe(true));
    }
    const [cell] = canvas.getAllByRole('cell');
    await expectHeld(
      () => userEvent.hover(cell),
      () => userEvent.unhover(cell),
    );
  }),
};
