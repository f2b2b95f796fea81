import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent, waitFor, within } from 'storybook/test';
import { about, clickHeader, expectColumn, inTests } from '../shared/story';
import { FrontPage } from './FrontPage';
import source from './Listings.tsx?raw';

export default {
  title: 'Sort any column',
  component: FrontPage,
  parameters: about(
    'Tables hold money, dates and sizes as text. These React hooks put them in the order that people mean. English needs no set-up, and other languages need only a locale.',
    source,
  ),
} satisfies Meta<typeof FrontPage>;

export const SortAnyColumn: StoryObj<typeof FrontPage> = {
  name: 'Sort any column',
  ...inTests(async ({ canvas, canvasElement: root }) => {
    await expectColumn(
      root,
      ['$9.50', '$80', '$999.99', '$1,200.00', '$2.5M', 'On request', ''],
      1,
    );
    await userEvent.click(canvas.getByRole('switch'));
    await expectColumn(root, ['', '$1,200.00', '$2.5M', '$80', '$9.50'], 1);
    await userEvent.click(canvas.getByRole('switch'));
    await clickHeader(root, 'Size');
    await expectColumn(root, ['512 B', '20 kB', '840 kB', '7.5 MB'], 3);

    const expectOrder = (name: string, cells: string) =>
      waitFor(() => {
        const items = within(canvas.getByRole('region', { name })).getAllByRole('listitem');
        return expect(items.map((item) => item.textContent).join('|')).toBe(cells);
      });
    await expectOrder('use-sorted-rows', '($450.25)|$80|$999.99|$1,200.00|$2.5M|N/A');
    for (const [sample, cells] of [
      ['Русский', '900 Б|968 кБ|2 МБ|93 МБ|1,5 ГБ'],
      ['Deutsch', 'vor 2 Jahren|letzte Woche|vor 3 Tagen|gestern|vor 45 Minuten'],
      ['日本語', '850円|9,000円|1.2万円|30万円|1.1億円'],
    ]) {
      canvas.getByRole('button', { name: sample }).focus();
      await userEvent.keyboard('{Enter}');
      await expectOrder('use-sorted-rows', cells);
    }
    await waitFor(() => expect(root).toHaveTextContent("inLanguage('ja')"));

    await userEvent.clear(canvas.getByLabelText(/Type or paste/));
    await userEvent.keyboard('2 kg{Enter}300 g');
    await expectOrder('localeCompare', '2 kg|300 g');
    await expectOrder('use-sorted-rows', '300 g|2 kg');
    await canvas.findByText(/metric amounts/);

    await userEvent.click(canvas.getByRole('button', { name: 'Deutsch' }));
    await userEvent.type(canvas.getByLabelText(/Type or paste/), '{Enter}heute');
    await expect(canvas.getByLabelText('Language')).toHaveValue('de');
    await userEvent.keyboard('{Control>}a{/Control}');
    await userEvent.paste('$1,200\n$80');
    await expectOrder('use-sorted-rows', '$80|$1,200');
    await userEvent.selectOptions(canvas.getByLabelText('Language'), 'de');
    await expectOrder('use-sorted-rows', '$1,200|$80');
  }),
};
