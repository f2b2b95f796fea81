import type { DateOrder } from '../types/ordering.js';
import { dateWordsOf, type Meaning } from './date-words.js';

/** Where a field's digits start and end. */
export type Span = [start: number, end: number];
type Spans = (Span | undefined)[];

export interface DateLayout {
  /** Year, month and day. */
  date: Spans;
  /** Hour, minute, second, fraction, and the offset's hours and minutes. */
  time: Spans;
  offsetSign: number;
  /** What the cell's words say. */
  words: Meaning;
}

const TIME = /(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: *[-+−](\d\d?):?(\d\d)?(?!\d))?/d;
/** Chinese, Japanese, Korean and Vietnamese number their months, and label the numbers. */
const LABELLED = /[年년]|thg|tháng/;
const NUMERIC_DATE = /\d ?([-/.]) ?\d+ ?\1 ?\d/;
const PARTIAL_DATE = /^\d{4}([-/.]\d\d?)?$|^\d\d?[-/.]\d{4}$/;

const blankOut = (text: string) => ' '.repeat(text.length);
const isFullYear = ([start, end]: Span) => end - start === 4;

/** Replaces the known words with spaces, which keeps the digits where they are. */
function takeWords(text: string, locale: string): [rest: string, words: Meaning] {
  let words: Meaning = {};
  // ISO dates need no vocabulary, which is slow to learn.
  if (!/\p{L}/u.test(text)) return [text, words];
  const { pattern, meaningOf } = dateWordsOf(locale);
  let monthIsCertain = false;
  const rest = text.replace(pattern, (word) => {
    const meaning = meaningOf(word);
    if (meaning.month) {
      // A second month stays in the text, and so makes it no date.
      if (monthIsCertain) return word;
      monthIsCertain = !meaning.isFiller;
    }
    words = { ...words, ...meaning };
    return blankOut(word);
  });
  return [rest, words];
}

function withMonthName(numbers: Span[], text: string): Spans | undefined {
  const [first, second] = numbers;
  if (!first) return undefined;
  if (second) return isFullYear(first) ? [first, undefined, second] : [second, undefined, first];
  // Spreadsheets write March 2024 as `Mar-24`.
  return isFullYear(first) || /[-'’]\d\d$/.test(text) ? [first] : [undefined, undefined, first];
}

function allNumeric(numbers: Span[], text: string, order: DateOrder): Spans | undefined {
  const [first, second, third] = numbers;
  if (/^\d{8}$/.test(text))
    return [
      [0, 4],
      [4, 6],
      [6, 8],
    ];
  if (!LABELLED.test(text) && !(third ? NUMERIC_DATE : PARTIAL_DATE).test(text)) return undefined;
  if (third) {
    if (isFullYear(first) || order === 'ymd' || /[年년]/.test(text)) return numbers;
    return order === 'dmy' ? [third, second, first] : [third, first, second];
  }
  return isFullYear(first) ? numbers : second && isFullYear(second) ? [second, first] : undefined;
}

export function dateLayout(
  shape: string,
  locale: string,
  order: DateOrder,
  isDeclared: boolean,
): DateLayout | undefined {
  const text = shape
    .replace(/İ/g, 'i') // The one letter that grows in lower case.
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, ' ')
    .replace(/(\d)t(?=\d\d:)|(:[\d.,]+ ?)z/g, '$1$2 ')
    .replace(/(:\d.*\d) *(\(\D+\)|\[.+\])$/, '$1'); // A zone's name after its offset.
  const [wordless, words] = takeWords(text, locale);
  const clock = TIME.exec(wordless);
  const rest = clock ? wordless.replace(TIME, blankOut) : wordless;
  if (/[^\d ,./'’،॰׳()-]/.test(rest)) return undefined;

  const numbers = Array.from(rest.matchAll(/\d+/dg), (match) => match.indices?.[0] as Span);
  const hasHalfDay = words.halfDay !== undefined;
  const dateLength = words.month ? 2 : !clock && hasHalfDay && numbers.length < 4 ? 0 : 3;
  // Without colons (`15.04`, `15 h 04`, `9 AM`), the time is what follows the date.
  const time = clock ? (clock.indices?.slice(1) as Spans) : numbers.splice(dateLength);
  const [hour, minute, , , offset] = time;
  if (numbers.length > dateLength) return undefined;
  if (
    !clock &&
    hour &&
    (time.length > 3 || !(minute ?? hasHalfDay) || /\S/.test(rest[hour[0] - 1] ?? ''))
  ) {
    return undefined;
  }

  let date: Spans | undefined;
  if (words.month) date = withMonthName(numbers, text);
  else if (numbers.length) date = allNumeric(numbers, text, order);
  else if (hour && !offset) date = []; // With an offset, `9:00-17:00` is a range.
  if (!date) return undefined;

  const [year, ...monthAndDay] = date;
  const isShort = (span?: Span) => !span || span[1] - span[0] <= 2;
  if (!monthAndDay.every(isShort) || (year && !isFullYear(year) && year[1] - year[0] !== 2))
    return undefined;
  const isVersion = /^\d\d?\.\d+\.\d\d$/.test(text);
  if (isVersion && !isDeclared) return undefined;
  return { date, time, words, offsetSign: offset && text[offset[0] - 1] !== '+' ? -1 : 1 };
}
