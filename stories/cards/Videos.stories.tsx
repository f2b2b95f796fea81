import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent } from 'storybook/test';
import { about, inTests } from '../shared/story';
import { WORDS } from './translations';
import { Videos } from './Videos';
import source from './Videos.tsx?raw';

export default {
  id: 'apps-cards-on-a-phone',
  title: 'Demos/Apps/Cards on a phone',
  component: Videos,
  parameters: about(
    'With no headers to click, a select picks the column and a button flips it. Every value is text in the chosen language.',
    source,
  ),
} satisfies Meta<typeof Videos>;

export const CardsOnAPhone: StoryObj<typeof Videos> = {
  name: 'Cards on a phone',
  ...inTests(async ({ canvas, canvasElement: root }) => {
    const names = () =>
      Array.from(root.querySelectorAll('li b'), (name) => name.textContent).join();
    for (const [locale, words] of Object.entries(WORDS)) {
      await userEvent.selectOptions(canvas.getByLabelText('Language'), locale);
      await userEvent.selectOptions(canvas.getByLabelText(words.sortBy), 'views');
      await expect(names()).toBe('Kyoto,Lisboa,Nairobi,Oslo');
      await userEvent.selectOptions(canvas.getByLabelText(words.sortBy), 'added');
      await userEvent.click(canvas.getByText(words.desc));
      await expect(names()).toBe('Lisboa,Nairobi,Oslo,Kyoto');
      await userEvent.click(canvas.getByText(words.asc));
    }
    await expect(canvas.getByRole('status')).toHaveTextContent('مرتب حسب');
  }),
};
