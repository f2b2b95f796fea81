import type { Meta, StoryObj } from '@storybook/react-vite';
import { about, clickHeader, expectColumn, inTests, optionControls } from '../shared/story';
import { Messy } from './Messy';
import source from './Messy.tsx?raw';

const ORDERS = {
  Numbers: {
    Item: 'adam, bin 2, bin 11, Émile, Örjan, Zoe',
    Change: 'bin 2, bin 11, Zoe, Émile, Örjan, adam',
    Price: 'adam, Émile, Zoe, bin 11, bin 2, Örjan',
    'Stored at': 'bin 2, bin 11, Örjan, Émile, adam, Zoe',
    Version: 'Örjan, bin 2, Émile, adam, bin 11, Zoe',
    Balance: 'bin 2, adam, Émile, bin 11, Örjan, Zoe',
  },
  Dates: {
    Shipped: 'Zoe, Émile, bin 11, Örjan, bin 2, adam',
    Due: 'Émile, Örjan, Zoe, adam, bin 11, bin 2',
    Opens: 'bin 2, Émile, Zoe, adam, bin 11, Örjan',
    Quarter: 'Zoe, Émile, adam, bin 2, Örjan, bin 11',
    Month: 'bin 2, Örjan, bin 11, adam, Zoe, Émile',
  },
  Scales: {
    Views: 'Glacier, Lagoon, Meadow, Harbour, Canyon',
    Size: 'Canyon, Meadow, Lagoon, Harbour, Glacier',
    Length: 'Canyon, Meadow, Lagoon, Harbour, Glacier',
    Edited: 'Glacier, Harbour, Canyon, Lagoon, Meadow',
    Weight: 'Canyon, Meadow, Harbour, Glacier, Lagoon',
  },
  'Notes and strays': {
    Crowd: 'Summer, Night, Winter, Spring, Autumn',
    Time: 'Night, Autumn, Spring, Winter, Summer',
    Odds: 'Spring, Autumn, Summer, Night, Winter',
    Id: 'Winter, Summer, Night, Spring, Autumn',
    Held: 'Winter, Summer, Night, Spring, Autumn',
  },
};

export default {
  id: 'real-data-messy-data',
  title: 'Demos/Real data/Messy data',
  component: Messy,
  ...optionControls,
  parameters: about('Every cell is a string, and no column is configured.', source),
} satisfies Meta<typeof Messy>;

export const MessyData: StoryObj<typeof Messy> = {
  name: 'Messy data',
  ...inTests(async ({ canvas }) => {
    for (const [name, orders] of Object.entries(ORDERS)) {
      const table = canvas.getByRole('table', { name });
      for (const [header, items] of Object.entries(orders)) {
        await clickHeader(table, header);
        await expectColumn(table, items.split(', '));
      }
    }
  }),
};
