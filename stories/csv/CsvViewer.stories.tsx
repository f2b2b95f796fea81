import type { Meta, StoryObj } from '@storybook/react-vite';
import { userEvent } from 'storybook/test';
import { about, clickHeader, expectColumn, inTests, optionControls } from '../shared/story';
import { CsvViewer } from './CsvViewer';
import source from './SheetTable.tsx?raw';

const SAMPLE =
  'Stadt;Betrag;Datum\r\nMünchen;1.200,50;27.03.2030\r\nKöln;-80,00;02.11.2031\r\nZürich;950,25;15.01.2031';
const PASTED = '```csv\nPart,Mass\n,kg\nBeam,80\nBolt,2\nCredit,-12\nTotal,70\n```\n';

export default {
  id: 'real-data-your-own-csv',
  title: 'Demos/Real data/Your own CSV',
  component: CsvViewer,
  args: optionControls.args,
  argTypes: {
    ...optionControls.argTypes,
    locale: { control: 'select', options: ['en-US', 'en-GB', 'de', 'es', 'fr', 'ja', 'sv'] },
  },
  parameters: about(
    'Sort this sample, or open a file of your own, which stays in your browser. If its dates or decimal marks could be read two ways, set the locale under Controls.',
    source,
  ),
} satisfies Meta<typeof CsvViewer>;

export const YourOwnCsv: StoryObj<typeof CsvViewer> = {
  name: 'Your own CSV',
  ...inTests(async ({ canvas, canvasElement: root }) => {
    const upload = (bytes: number[], name: string) =>
      userEvent.upload(
        canvas.getByLabelText(/Drop a CSV/),
        new File([Uint8Array.from(bytes)], name),
      );
    await clickHeader(root, 'Stück');
    await expectColumn(root, ['Regal', 'Lampe', 'Tisch', 'Stuhl', 'Summe']);
    await upload([0x50, 0x4b, 3, 4, 0, 0], 'book.xlsx');
    await canvas.findByText(/book.xlsx could not be read. It is not text/);
    await upload(
      Array.from(SAMPLE, (letter) => letter.charCodeAt(0)),
      'windows-1252.csv',
    );
    await canvas.findByText('Betrag');
    await clickHeader(root, 'Betrag');
    await expectColumn(root, ['Köln', 'Zürich', 'München']);

    await userEvent.click(canvas.getByLabelText(/paste/));
    await userEvent.paste(PASTED);
    await canvas.findByText('Mass');
    await clickHeader(root, 'Mass');
    await expectColumn(root, ['', 'Credit', 'Bolt', 'Beam', 'Total']);
    await userEvent.click(canvas.getByRole('checkbox', { name: /total/ }));
    await expectColumn(root, ['', 'Credit', 'Bolt', 'Total', 'Beam']);
  }),
};
