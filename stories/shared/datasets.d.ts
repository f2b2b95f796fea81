declare module 'virtual:cities' {
  export interface City {
    id: number;
    name: string;
    country: string;
    population: number;
    latitude: number;
  }
  const cities: City[];
  export default cities;
}

declare module 'virtual:movies' {
  export interface Movie {
    id: number;
    Title: string;
    'Major Genre': string | null;
    'MPAA Rating': string | null;
    'Release Date': string;
    'IMDB Rating': number | null;
    'Worldwide Gross': number | null;
  }
  const movies: Movie[];
  export default movies;
}
