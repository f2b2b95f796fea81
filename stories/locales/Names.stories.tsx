import type { Meta, StoryObj } from '@storybook/react-vite';
import { userEvent } from 'storybook/test';
import { about, expectColumn, inTests } from '../shared/story';
import { Names } from './Names';
import source from './Names.tsx?raw';

export default {
  id: 'tables-locales',
  title: 'Demos/Tables/Locales',
  component: Names,
  render: (args) => <Names key={args.locale} {...args} />,
  args: { locale: 'en' },
  argTypes: { locale: { control: 'inline-radio', options: ['en', 'sv', 'da', 'cs', 'et'] } },
  parameters: about(
    'Each language has its own alphabet: Swedish ends with Å and Ö, Danish reads Aa as Å, and Czech puts Ch after H.',
    source,
  ),
} satisfies Meta<typeof Names>;

export const Locales: StoryObj<typeof Names> = {
  name: 'Locales',
  ...inTests(async ({ canvas, canvasElement: root }) => {
    await userEvent.selectOptions(canvas.getByLabelText('Language'), 'en');
    await expectColumn(root, [
      'Aarhus',
      'Århus',
      'Chemnitz',
      'Cuenca',
      'Évora',
      'Hamburg',
      'Örebro',
      'Oslo',
      'Zagreb',
    ]);
    await userEvent.selectOptions(canvas.getByLabelText('Language'), 'sv');
    await expectColumn(root, [
      'Aarhus',
      'Chemnitz',
      'Cuenca',
      'Évora',
      'Hamburg',
      'Oslo',
      'Zagreb',
      'Århus',
      'Örebro',
    ]);
  }),
};
