/** The data set was gathered before this year. Later dates are two-digit years, misread. */
const FIRST_WRONG_YEAR = 2012;

const HIGH_BYTES = Uint8Array.from({ length: 128 }, (_, at) => 128 + at);
const [asMac, asLatin] = ['macintosh', 'latin1'].map((encoding) =>
  new TextDecoder(encoding).decode(HIGH_BYTES),
);

/** Some titles are numbers, and those with accents were read as Mac Roman: `LÈon` is `Léon`. */
const mendTitle = (title) =>
  String(title ?? '').replace(/[^ -~]/g, (letter) =>
    letter === 'Ö' ? '…' : (asLatin[asMac.indexOf(letter)] ?? letter),
  );

const mendDate = (date) =>
  date.replace(/\d{4}$/, (year) => (year < FIRST_WRONG_YEAR ? year : year - 100));

/** Corrects the slips in vega-datasets' films, which would look like slips of the sort. */
export const mendMovie = (movie) => ({
  ...movie,
  Title: mendTitle(movie.Title),
  'Release Date': mendDate(movie['Release Date']),
});
