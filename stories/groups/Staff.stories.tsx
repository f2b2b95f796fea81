import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent } from 'storybook/test';
import { about, clickHeader, inTests, optionControls } from '../shared/story';
import { Staff } from './Staff';
import source from './Staff.tsx?raw';

export default {
  id: 'tables-groups-and-resizing',
  title: 'Demos/Tables/Groups and resizing',
  component: Staff,
  ...optionControls,
  parameters: about(
    'Teams stay together whatever the sort, and their own header reverses them. Dragging the edge of a header resizes it, and sorts nothing.',
    source,
  ),
} satisfies Meta<typeof Staff>;

export const GroupsAndResizing: StoryObj<typeof Staff> = {
  name: 'Groups and resizing',
  ...inTests(async ({ canvas, canvasElement: root }) => {
    const names = () =>
      Array.from(root.querySelectorAll('td:first-of-type'), (cell) => cell.textContent).join(' ');
    await expect(names()).toBe('Ines Bashir Tomás Wanda Noor Akira');
    await clickHeader(root, 'Name');
    await expect(names()).toBe('Bashir Ines Tomás Wanda Akira Noor');
    await clickHeader(root, 'Team', { shift: true });
    await clickHeader(root, 'Team', { shift: true });
    await expect(names()).toBe('Akira Noor Tomás Wanda Bashir Ines');

    const grip = canvas.getByLabelText('Width of Name');
    grip.focus();
    await userEvent.keyboard('{ArrowRight}{Enter}');
    await expect(grip).toHaveAttribute('aria-valuenow', '140');
    await expect(names()).toBe('Akira Noor Tomás Wanda Bashir Ines');
  }),
};
