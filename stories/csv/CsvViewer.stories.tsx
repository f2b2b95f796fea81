import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent } from 'storybook/test';
import { Code } from '../shared/Code';
import { about, clickHeader, expectColumn, inTests } from '../shared/story';
import { CsvViewer } from './CsvViewer';
import source from './SheetTable.tsx?raw';

const SAMPLE =
  'Stadt;Betrag;Datum\r\nMünchen;1.200,50;27.03.2030\r\nKöln;-80,00;02.11.2031\r\nZürich;950,25;15.01.2031';
const PASTED = '```csv\nPart,Mass\n,kg\nBeam,80\nBolt,2\nCredit,-12\nTotal,70\n```\n';

export default {
  id: 'real-data-your-own-csv',
  title: 'Demos/Real data/Your own CSV',
  component: CsvViewer,
  parameters: about(
    'Sort this sample, or open a file of your own, which stays in your browser. The separator, the header and the language are guesses, and you can change each.',
    source,
  ),
} satisfies Meta<typeof CsvViewer>;

export const YourOwnCsv: StoryObj<typeof CsvViewer> = {
  name: 'Your own CSV',
  render: () => (
    <>
      <CsvViewer />
      <details>
        <summary>The code of the table</summary>
        <Code code={source} />
      </details>
    </>
  ),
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

    async function paste(text: string) {
      await userEvent.clear(canvas.getByLabelText(/paste/));
      await userEvent.paste(text);
    }
    const choose = (label: string, option: string) =>
      userEvent.selectOptions(canvas.getByLabelText(label), option);
    await paste('Price\n$1,200.00\n$80\n$9.50');
    await expectColumn(root, ['$1,200.00', '$80', '$9.50']);
    await choose('Separator', 'Comma');
    await choose('Header', '1');
    await expectColumn(root, ['$1', '$80', '$9.50']);
    canvas.getByText(/more cells than headings on line 2/);

    await paste(
      'Termine, März\nOrt,Datum\nKiel,3. März 2031\nUlm,15. Januar 2031\nJena,1. Mai 2031',
    );
    await canvas.findByText(/Not in the table: “Termine · März”/);
    await expect(canvas.getByLabelText('Header')).toHaveValue('2');
    await expect(canvas.getByLabelText('Language')).toHaveValue('de');
    await clickHeader(root, 'Datum');
    await expectColumn(root, ['Ulm', 'Kiel', 'Jena']);
    await choose('Language', 'en');
    await expectColumn(root, ['Jena', 'Kiel', 'Ulm']);
    canvas.getByText(/Datum may be in the wrong order. Check the language/);
    canvas.getByText(/It (seems to hold dates|sorts as numbers, but)/);
    await choose('Header', 'None');
    await expectColumn(root, ['Termine', 'Ort', 'Kiel']);

    await paste('Due\n01/02/2031\n03/01/2031');
    await canvas.findByText(/Due may be in the wrong order/);
    await choose('Language', 'en-GB');
    await clickHeader(root, 'Due');
    await expectColumn(root, ['03/01/2031', '01/02/2031']);
    await expect(canvas.queryByText(/Due may be in the wrong order/)).toBeNull();
  }),
};
