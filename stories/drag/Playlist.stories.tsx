import type { Meta, StoryObj } from '@storybook/react-vite';
import { userEvent } from 'storybook/test';
import { Playlist } from '../docs/generated/Playlist';
import source from '../docs/generated/Playlist.tsx?raw';
import { about, clickHeader, expectColumn, inTests } from '../shared/story';

const songs = ['Slow Tide', 'Amber Road', 'Night Ferry', 'Glass Hills', 'Paper Kites'].map(
  (name) => ({ id: name, name }),
);

export default {
  title: 'Demos/Apps/Dragging rows',
  parameters: about(
    'Sort, then drag a row by its "Move" button to make the order your own. By keyboard, press Space, an arrow key, and Space again.',
    source,
  ),
} satisfies Meta;

export const DraggingRows: StoryObj = {
  name: 'Dragging rows',
  render: () => (
    <div className="card playlist">
      <Playlist initial={songs} />
    </div>
  ),
  ...inTests(async ({ canvas, canvasElement: root }) => {
    await clickHeader(root, 'Name');
    canvas.getByText('Move Amber Road').focus();
    await userEvent.keyboard('[Space][ArrowDown][Space]', { delay: 300 });
    await expectColumn(root, ['Glass Hills', 'Amber Road', 'Night Ferry']);
  }),
};
