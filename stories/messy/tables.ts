/** Every cell is a string, as it would be from a CSV file. */
function toRows(text: string): Record<string, string>[] {
  const [names, ...lines] = text
    .trim()
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()));
  return lines.map((cells) => Object.fromEntries(names.map((name, at) => [name, cells[at]])));
}

export const TABLES = {
  Numbers: toRows(`
    Item   | Balance    | Change | Price       | Stored at | Version
    bin 11 | $1,200.00  | -5%    | 1.234,50 €  | -3.5 °C   | 1.10.0
    Émile  | $80        | 12.5%  | 99,90 €     | 4 °C      | 1.2.10
    bin 2  | ($450.25)  | -10%   | 12.000,00 € | -18 °C    | 1.2.9
    Zoe    | n/a        | 0.75%  | 870,25 €    | 21 °C     | 2.0.1
    adam   | -$75.50    | —      | 5,00 €      | 4.25 °C   | 1.9.14
    Örjan  | $12,050.00 | 140%   |             | 0 °C      | 0.12.3
  `),
  Dates: toRows(`
    Item   | Shipped      | Due        | Opens    | Quarter | Month
    bin 11 | Aug 07 1998  | 02/11/2031 | 1:15 PM  | Q1 2031 | April
    Émile  | Jun 12 1998  | 27/03/2030 | 9:05 AM  | Q4 2029 | December
    bin 2  | 2001-01-02   | tbd        | 12:30 AM | Q2 2030 | January
    Zoe    | 3 March 1969 | 15/01/2031 | 11:45 AM | Q3 2029 | August
    adam   |              | 03/04/2031 | 12:00 PM | Q1 2030 | May
    Örjan  | Dec 31 1999  | 01/12/2030 | 10:20 PM | Q4 2030 | February
  `),
  Scales: toRows(`
    Clip    | Views | Size    | Length | Edited      | Weight
    Harbour | 1.2M  | 93 MB   | 1h 5m  | 12 days ago | 2 kg
    Meadow  | 900K  | 968 KB  | 45s    | just now    | 300 g
    Glacier | 250   | 2.2 GB  | 2h     | a year ago  | 12.5 kg
    Canyon  | 1.1B  | 512 B   | 850ms  | yesterday   | 250 mg
    Lagoon  | 16.2k | 1.5 MiB | 5m     | 3 hours ago | 1.5 t
  `),
  'Notes and strays': toRows(`
    Race    | Crowd       | Time    | Odds   | Held                | Id
    Spring  | 11,578 †    | 1:02.33 | <0.001 | 8 October 2029*     | 9e8d7c6b5a497382
    Summer  | 300         | DNF     | 0.04   | October 20–22, 2028 | 10c2e4aa03b17d6e
    Autumn  | Unknown     | 59.12   | 0.001  | Never               | a0b1c2d3e4f57a6b
    Winter  | 4,100[2]    | 1:10.05 | #REF!  | 2 May 2027          | 0b1f6c1e7a527c3d
    Night   | 990 or more | 58.9    | >0.9   | 1 June 2029         | 2f00a1b2c3d4e5f6
  `),
};
