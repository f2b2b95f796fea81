import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent } from 'storybook/test';
import { AdminTable } from '../docs/generated/AdminTable';
import source from '../docs/generated/AdminTable.tsx?raw';
import { PretendBrowser } from '../shared/PretendBrowser';
import { about, clickHeader, expectColumn, inTests } from '../shared/story';
import { orders } from './orders';
import './admin.css';

export default {
  title: 'Demos/Admin table',
  parameters: about(
    'Search, paging, selection, a status in its own order, a totals row, and the sort and the page in the URL.',
    source,
  ),
} satisfies Meta;

export const Admin: StoryObj = {
  name: 'Admin table',
  render: () => (
    <PretendBrowser path="/orders" params={['sort', 'page']}>
      <div className="card admin">
        <AdminTable orders={orders} />
      </div>
    </PretendBrowser>
  ),
  ...inTests(async ({ canvas, canvasElement: root }) => {
    await userEvent.type(canvas.getByLabelText('Search'), 'alder');
    await expectColumn(root, ['02/12/2031', '03/11/2031'], 2);
    await clickHeader(root, 'Placed');
    await expectColumn(root, ['01/01/2031', '06/08/2031'], 2);
    await userEvent.click(canvas.getByLabelText('A-101'));
    await clickHeader(root, 'Status');
    await expectColumn(root, ['New', 'New', 'Paid', 'Paid', 'Shipped'], 3);
    await expect(canvas.getByLabelText('A-101')).toBeChecked();
    canvas.getByText('6 found, 1 selected');

    for (const [search, found] of [
      ['a-130', 1],
      ['shipped', 10],
      ['/12/2031', 3],
      ['$20.00', 1],
      ['eclair', 6],
      [' paid  fern ', 2],
    ] as const) {
      await userEvent.clear(canvas.getByLabelText('Search'));
      await userEvent.paste(search);
      canvas.getByText(`${found} found, 1 selected`);
    }
  }),
};
