import type { Meta, StoryObj } from '@storybook/react-vite';
import { about, clickHeader, expectColumn, inTests, optionControls } from '../shared/story';
import { Summits } from './Summits';
import source from './Summits.tsx?raw';

export default {
  id: 'tables-basic-table',
  title: 'Demos/Tables/Basic table',
  component: Summits,
  ...optionControls,
  parameters: about(
    'Click a header to sort it, again to reverse it, and once more to clear it. The blank cell stays last both ways.',
    source,
  ),
} satisfies Meta<typeof Summits>;

export const BasicTable: StoryObj<typeof Summits> = {
  name: 'Basic table',
  ...inTests(async ({ canvasElement: root }) => {
    await clickHeader(root, 'First climbed');
    await clickHeader(root, 'First climbed');
    await expectColumn(root, [
      'K2',
      'Everest',
      'Aconcagua',
      'Kilimanjaro',
      'Elbrus',
      'Mont Blanc',
      'Kailash',
    ]);
    await clickHeader(root, 'Summit');
    await expectColumn(root, ['Aconcagua', 'Elbrus', 'Everest', 'K2']);
  }),
};
