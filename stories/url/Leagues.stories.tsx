import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent } from 'storybook/test';
import { about, clickHeader, expectColumn, inTests, optionControls } from '../shared/story';
import { Leagues } from './Leagues';
import source from './Leagues.tsx?raw';

export default {
  id: 'apps-in-the-url',
  title: 'Demos/Apps/In the URL',
  component: Leagues,
  ...optionControls,
  parameters: about(
    'Each table keeps its sort in its own query parameter. Sort them, then press back, forward or reload in the bar below.',
    source,
  ),
} satisfies Meta<typeof Leagues>;

export const InTheUrl: StoryObj<typeof Leagues> = {
  name: 'In the URL',
  ...inTests(async ({ canvas }) => {
    const [home, away] = canvas.getAllByRole('table');
    await clickHeader(home, 'Won');
    await clickHeader(home, 'Team', { shift: true });
    await clickHeader(away, 'Points');
    await expectColumn(home, ['Badgers', 'Otters', 'Herons']);
    await expectColumn(away, ['Otters', 'Badgers', 'Herons']);
    await expect(location.search).toContain('home=won,id&away=points');

    await userEvent.click(canvas.getByLabelText('Reload'));
    await expect(home).not.toBeInTheDocument();
    await expectColumn(canvas.getByRole('table', { name: 'home' }), [
      'Badgers',
      'Otters',
      'Herons',
    ]);
  }),
};
