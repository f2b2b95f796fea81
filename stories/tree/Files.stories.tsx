import type { Meta, StoryObj } from '@storybook/react-vite';
import { userEvent } from 'storybook/test';
import { about, clickHeader, expectColumn, inTests, optionControls } from '../shared/story';
import { Files } from './Files';
import source from './Files.tsx?raw';

export default {
  id: 'apps-tree',
  title: 'Demos/Apps/Tree',
  component: Files,
  ...optionControls,
  parameters: about(
    'Children sort among their siblings when they are first shown. The 27th at the top level makes every date day-first.',
    source,
  ),
} satisfies Meta<typeof Files>;

export const Tree: StoryObj<typeof Files> = {
  name: 'Tree',
  ...inTests(async ({ canvas, canvasElement: root }) => {
    await clickHeader(root, 'Changed');
    await userEvent.click(canvas.getByText('photos'));
    await expectColumn(root, [
      'archive',
      'photos',
      'harbour 2.jpg',
      'harbour 10.jpg',
      'raw',
      'notes.txt',
    ]);
  }),
};
