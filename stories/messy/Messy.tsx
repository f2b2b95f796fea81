import { useSortedRows, type SortStateOptions } from 'use-sorted-rows';
import { TABLES } from './tables';

interface Props extends SortStateOptions {
  title: string;
  data: Record<string, string>[];
}

function MessyTable({ title, data, ...options }: Props) {
  const names = Object.keys(data[0]);
  const { rows, headerProps, statusProps } = useSortedRows(data, names, options);
  return (
    <>
      <h2>{title}</h2>
      <div className="card">
        <table aria-label={title}>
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
              <tr key={row[names[0]]}>
                {names.map((name) => (
                  <td key={name}>{row[name]}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <span {...statusProps} />
      </div>
    </>
  );
}

export function Messy(options: SortStateOptions) {
  return Object.entries(TABLES).map(([title, data]) => (
    <MessyTable key={title} title={title} data={data} {...options} />
  ));
}
