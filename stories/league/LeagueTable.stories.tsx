import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent } from 'storybook/test';
import panelSource from '../docs/generated/SortPanel.tsx?raw';
import { about, clickHeader, expectColumn, inTests, optionControls } from '../shared/story';
import { LeagueTable } from './LeagueTable';
import tableSource from './LeagueTable.tsx?raw';

export default {
  id: 'apps-league-table',
  title: 'Demos/Apps/League table',
  component: LeagueTable,
  ...optionControls,
  parameters: about(
    'Teams that are level on points go by their goals, and those level on both share a rank.',
    `${tableSource}\n${panelSource}`,
  ),
} satisfies Meta<typeof LeagueTable>;

export const League: StoryObj<typeof LeagueTable> = {
  name: 'League table',
  ...inTests(async ({ canvas, canvasElement: root }) => {
    const button = (name: string) => canvas.getByRole('button', { name });
    const expectTeams = (...names: string[]) => expectColumn(root, names, 1);
    await expectColumn(root, ['1', '2', '2', '4', '5']);
    await expectTeams('Herons', 'Badgers', 'Kestrels', 'Otters');
    await userEvent.click(button('Points descending'));
    await expectColumn(root, ['8', '7', '6', '5', '4', '2', '2', '1']);

    await userEvent.click(button('Hardest to beat'));
    await expectTeams('Badgers', 'Otters', 'Herons');
    await expectColumn(root, ['2', '4', '1']);
    button('Move Goals up').focus();
    await userEvent.keyboard('{Enter}');
    await expectTeams('Herons', 'Badgers', 'Otters');
    await userEvent.keyboard('{Enter}');
    await expectTeams('Stoats', 'Herons', 'Badgers', 'Kestrels');
    await expect(button('Move Goals up')).toHaveFocus();
    await userEvent.keyboard('{Tab}{Enter}');
    await expectTeams('Badgers', 'Otters', 'Herons');
    await expect(canvas.getByRole('list', { name: 'Sorted by' })).toHaveFocus();

    await userEvent.click(canvas.getByRole('switch'));
    await clickHeader(root, 'Team');
    await expect(button('Lost ascending')).toBeVisible();
    await userEvent.click(button('Best attack'));
    await expectTeams('Stoats', 'Herons', 'Kestrels', 'Badgers');
    await userEvent.click(canvas.getByRole('switch'));
    await clickHeader(root, 'Team');
    await expectTeams('Badgers', 'Foxes');
  }),
};
