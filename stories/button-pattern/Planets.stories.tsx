import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent } from 'storybook/test';
import { about, expectColumn, inTests, optionControls } from '../shared/story';
import { Planets } from './Planets';
import source from './Planets.tsx?raw';

export default {
  id: 'tables-button-pattern',
  title: 'Demos/Tables/Button pattern',
  component: Planets,
  ...optionControls,
  parameters: about(
    'The W3C pattern: a real button in each header. Tab to one, then press Enter or Space, with Shift to add a column.',
    source,
  ),
} satisfies Meta<typeof Planets>;

export const ButtonPattern: StoryObj<typeof Planets> = {
  name: 'Button pattern',
  ...inTests(async ({ canvas, canvasElement: root }) => {
    canvas.getByRole('button', { name: 'Kind' }).focus();
    await userEvent.keyboard('{Enter}{Tab}{Shift>} {/Shift}');
    await expectColumn(root, ['Saturn', 'Jupiter', 'Neptune', 'Mercury', 'Mars', 'Earth']);
    await expect(canvas.getByRole('status')).toHaveTextContent(
      'Sorted by Kind ascending, then by Diameter ascending',
    );
  }),
};
