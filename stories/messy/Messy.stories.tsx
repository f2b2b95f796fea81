import type { Meta, StoryObj } from '@storybook/react-vite';
import { about, clickHeader, expectColumn, optionControls } from '../shared/story';
import { Messy } from './Messy';
import source from './Messy.tsx?raw';

const ORDERS = {
  Item: 'adam, bin 2, bin 11, Émile, Örjan, Zoe',
  Change: 'bin 2, bin 11, Zoe, Émile, Örjan, adam',
  Price: 'adam, Émile, Zoe, bin 11, bin 2, Örjan',
  'Stored at': 'bin 2, bin 11, Örjan, Émile, adam, Zoe',
  Shipped: 'Zoe, Émile, bin 11, Örjan, bin 2, adam',
  Due: 'Émile, Örjan, Zoe, adam, bin 11, bin 2',
  Opens: 'bin 2, Émile, Zoe, adam, bin 11, Örjan',
  Version: 'Örjan, bin 2, Émile, adam, bin 11, Zoe',
  Balance: 'bin 2, adam, Émile, bin 11, Örjan, Zoe',
};

export default {
  title: 'Real data/Messy data',
  component: Messy,
  ...optionControls,
  parameters: about('Every cell is a string, and no column is configured.', source),
} satisfies Meta<typeof Messy>;

export const MessyData: StoryObj<typeof Messy> = {
  name: 'Messy data',
  async play({ canvasElement: root }) {
    for (const [header, items] of Object.entries(ORDERS)) {
      await clickHeader(root, header);
      await expectColumn(root, items.split(', '));
    }
  },
};
