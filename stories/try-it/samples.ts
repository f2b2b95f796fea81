export interface Sample {
  name: string;
  locale: string;
  cells: string[];
}

export const SAMPLES: Sample[] = [
  {
    name: 'Money',
    locale: 'en',
    cells: ['$1,200.00', '$80', 'N/A', '($450.25)', '$2.5M', '$999.99'],
  },
  {
    name: 'Price bands',
    locale: 'en',
    cells: ['$1,000 - $4,999', 'Under $500', '$10,000 and up', '$500 - $999', '$5,000 - $9,999'],
  },
  {
    name: 'Dates',
    locale: 'en',
    cells: ['Aug 7, 2030', 'Jan 2, 2031', 'On receipt', 'Jun 12, 2030', 'Dec 24, 2029'],
  },
  {
    name: 'Deutsch',
    locale: 'de',
    cells: ['vor 3 Tagen', 'gestern', 'vor 2 Jahren', 'vor 45 Minuten', 'letzte Woche'],
  },
  { name: 'Español', locale: 'es', cells: ['2 M', '15 mil', '950', '1,3 M', '340 mil'] },
  { name: 'Русский', locale: 'ru', cells: ['2 МБ', '900 Б', '1,5 ГБ', '968 кБ', '93 МБ'] },
  { name: '日本語', locale: 'ja', cells: ['30万円', '9,000円', '1.1億円', '1.2万円', '850円'] },
];
