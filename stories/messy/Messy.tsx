import { useSortedRows, type SortStateOptions } from 'use-sorted-rows';

// Every cell is a string, as it would be from a CSV file.
const names = [
  'Item',
  'Balance',
  'Change',
  'Price',
  'Stored at',
  'Shipped',
  'Due',
  'Opens',
  'Version',
];
const data = [
  [
    'bin 11',
    '$1,200.00',
    '-5%',
    '1.234,50 €',
    '-3.5 °C',
    'Aug 07 1998',
    '02/11/2031',
    '1:15 PM',
    '1.10.0',
  ],
  ['Émile', '$80', '12.5%', '99,90 €', '4 °C', 'Jun 12 1998', '27/03/2030', '9:05 AM', '1.2.10'],
  ['bin 2', '($450.25)', '-10%', '12.000,00 €', '-18 °C', '2001-01-02', 'tbd', '12:30 AM', '1.2.9'],
  ['Zoe', 'n/a', '0.75%', '870,25 €', '21 °C', '3 March 1969', '15/01/2031', '11:45 AM', '2.0.1'],
  ['adam', '-$75.50', '—', '5,00 €', '4.25 °C', '', '03/04/2031', '12:00 PM', '1.9.14'],
  ['Örjan', '$12,050.00', '140%', '', '0 °C', 'Dec 31 1999', '01/12/2030', '10:20 PM', '0.12.3'],
].map((cells) => Object.fromEntries(names.map((name, index) => [name, cells[index]])));

export function Messy(options: SortStateOptions) {
  const { rows, headerProps, statusProps } = useSortedRows(data, Object.keys(data[0]), options);
  return (
    <div className="card">
      <table aria-label="Messy data">
        <thead>
          <tr>
            {names.map((name) => (
              <th key={name} {...headerProps(name)}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.Item}>
              {names.map((name) => (
                <td key={name}>{row[name]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <span {...statusProps} />
    </div>
  );
}
