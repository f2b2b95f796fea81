export interface Team {
  id: string;
  won: number;
  drawn: number;
  lost: number;
  goals: number;
  points: number;
}

const RESULTS: [id: string, won: number, drawn: number, lost: number, goals: number][] = [
  ['Badgers', 7, 4, 3, 24],
  ['Foxes', 6, 2, 6, 17],
  ['Hares', 2, 3, 9, 12],
  ['Herons', 9, 2, 3, 27],
  ['Kestrels', 8, 1, 5, 24],
  ['Moles', 2, 4, 8, 12],
  ['Otters', 7, 4, 3, 21],
  ['Stoats', 4, 2, 8, 28],
];

export const teams: Team[] = RESULTS.map(([id, won, drawn, lost, goals]) => ({
  id,
  won,
  drawn,
  lost,
  goals,
  points: 3 * won + drawn,
}));
