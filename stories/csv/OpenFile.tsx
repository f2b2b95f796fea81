import { useMemo, useState } from 'react';
import { LanguageSelect } from '../shared/LanguageSelect';
import { guessLanguage } from './guess-language';
import { readCsv, textOf, type Layout, type Sheet } from './read-csv';
import { SheetTable } from './SheetTable';
import { NO_SEPARATOR } from './split-lines';

const SEPARATORS = {
  ',': 'Comma',
  ';': 'Semicolon',
  '\t': 'Tab',
  '|': 'Bar',
  [NO_SEPARATOR]: 'None: one column',
};
const MAX_LISTED = 5;

function listLines(numbers: number[]) {
  const more = numbers.length > MAX_LISTED ? ` and ${numbers.length - MAX_LISTED} more` : '';
  return `${numbers.length > 1 ? 'lines' : 'line'} ${numbers.slice(0, MAX_LISTED).join(', ')}${more}`;
}

function notesOn({ leftOut, overlongLines, joinedLines, encodingIsGuessed }: Sheet) {
  return [
    leftOut.length > 0 && `Not in the table: ${leftOut.map((text) => `“${text}”`).join(', ')}.`,
    overlongLines.length > 0 &&
      `There are more cells than headings on ${listLines(overlongLines)}. Check the separator and the header.`,
    joinedLines.length > 0 &&
      `Quotes join several lines into one row, starting on ${listLines(joinedLines)}.`,
    encodingIsGuessed &&
      'The file is not UTF-8, and was read as Western European. If letters look wrong, save it as “CSV UTF-8”.',
  ].filter((note) => note !== false);
}

/** A file's table, under the guesses that it was read with. The visitor can change each. */
export function OpenFile({ bytes, guessed }: { bytes: Uint8Array; guessed: Sheet }) {
  const [sheet, setSheet] = useState(guessed);
  const [problem, setProblem] = useState('');
  const [chosenLocale, setChosenLocale] = useState<string>();
  const guessedLocale = useMemo(() => guessLanguage(sheet.names, sheet.rows), [sheet]);
  // English is only the default, and a column that is told of no language says if it needs one.
  const knownLocale = chosenLocale ?? (guessedLocale === 'en' ? undefined : guessedLocale);
  const { separator, headerLine } = sheet;

  function readWith(layout: Layout) {
    try {
      setSheet(readCsv(bytes, layout));
      setProblem('');
    } catch (error) {
      setProblem(`The file cannot be read that way. ${(error as Error).message}`);
    }
  }

  return (
    <>
      <div className="bar settings" role="group" aria-label="How the file is read">
        <label>
          Separator{' '}
          <select
            value={separator}
            onChange={({ target }) => readWith({ separator: target.value })}
          >
            {Object.entries({ [guessed.separator]: guessed.separator, ...SEPARATORS }).map(
              ([mark, name]) => (
                <option key={mark} value={mark}>
                  {name}
                </option>
              ),
            )}
          </select>
        </label>
        <label>
          Header{' '}
          <select
            value={headerLine}
            onChange={({ target }) => readWith({ separator, headerLine: Number(target.value) })}
          >
            <option value={0}>None</option>
            {sheet.topLines.map((line) => (
              <option key={line.number} value={line.number}>
                Line {line.number}: {textOf(line).slice(0, 40)}
              </option>
            ))}
          </select>
        </label>
        <LanguageSelect locale={knownLocale ?? 'en'} onChange={setChosenLocale} />
      </div>
      <div role="status">
        {problem && <p className="down">{problem}</p>}
        {notesOn(sheet).map((note) => (
          <p key={note} className="note">
            {note}
          </p>
        ))}
      </div>
      <SheetTable key={`${separator} ${headerLine}`} sheet={sheet} locale={knownLocale} />
    </>
  );
}
