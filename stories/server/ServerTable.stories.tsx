import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent, waitFor } from 'storybook/test';
import {
  about,
  CITIES_CREDIT,
  clickHeader,
  columnOf,
  expectColumn,
  inTests,
  optionControls,
} from '../shared/story';
import { ServerTable } from './ServerTable';
import serverSource from './server.ts?raw';
import tableSource from './ServerTable.tsx?raw';

export default {
  id: 'apps-on-the-server',
  title: 'Demos/Apps/On the server',
  component: ServerTable,
  ...optionControls,
  parameters: about(
    'PostgreSQL sorts and pages 135,233 rows. Each page starts at a cursor, so a deep one costs what the first does.',
    `${serverSource}\n${tableSource}`,
    CITIES_CREDIT,
  ),
} satisfies Meta<typeof ServerTable>;

export const OnTheServer: StoryObj<typeof ServerTable> = {
  name: 'On the server',
  ...inTests(async ({ canvas, canvasElement: root }) => {
    canvas.getByRole('progressbar');
    await canvas.findByText(/ORDER BY "cities"."id" ASC/, {}, { timeout: 60_000 });
    await clickHeader(root, 'Population');
    await expectColumn(root, ['Shanghai', 'Istanbul']);
    await userEvent.click(canvas.getByText('Load more'));
    await canvas.findByText('20 cities loaded');
    await expect(columnOf(root).slice(10, 13)).toEqual(['Moscow', 'Shenzhen', 'Dhaka']);

    await userEvent.click(canvas.getByText('Load more'));
    await canvas.findByText('30 cities loaded');
    const card = canvas.getByRole('table').parentElement as HTMLElement;
    const hiddenBelow = () => card.scrollHeight - card.clientHeight - card.scrollTop;
    await waitFor(() => expect(hiddenBelow()).toBeLessThan(2));
    await clickHeader(root, 'City');
    await waitFor(() => expect(card.scrollTop).toBe(0), { timeout: 60_000 });
  }),
};
