import type { ValueType } from '../types/ordering.js';
import { textOf } from './text-of.js';

const LATIN_WORD = /[\p{Script=Latin}'’]+/gu;
const ROMAN = /^M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/;
const ROMAN_VALUES: Record<string, number> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 };

/** The limit on its length bounds the depth of `hanValue`. */
const HAN_NUMERAL =
  /[〇零一二两兩三四五六七八九十][〇零一二两兩三四五六七八九十百千万萬亿億]{0,63}|[百千][〇零一二三四五六七八九十百万萬亿億]{0,63}/g;
// prettier-ignore
const HAN_VALUES: Record<string, number> = {
  〇: 0, 零: 0, 一: 1, 二: 2, 两: 2, 兩: 2, 三: 3, 四: 4, 五: 5, 六: 6, 七: 7, 八: 8, 九: 9,
  十: 10, 百: 100, 千: 1000, 万: 1e4, 萬: 1e4, 亿: 1e8, 億: 1e8,
};

function romanValue(numeral: string): number {
  const values = Array.from(numeral, (letter) => ROMAN_VALUES[letter]);
  return values.reduce((sum, value, at) => sum + (value < values[at + 1] ? -value : value), 0);
}

/** Both `二千二十四` and `二〇二四`. All before the largest unit counts it: `一万亿` is 10,000 `亿`. */
function hanValue(numeral: string): number {
  const values = Array.from(numeral, (character) => HAN_VALUES[character]);
  const unit = values.reduce((most, value) => Math.max(most, value), 0);
  if (unit < 10) return values.reduce((number, digit) => number * 10 + digit, 0);
  const at = values.lastIndexOf(unit);
  return (hanValue(numeral.slice(0, at)) || 1) * unit + hanValue(numeral.slice(at + 1));
}

/**
 * Text in which Roman and Han numerals count by value. Small Roman letters count only where they
 * are the whole cell, because `mix` and `di` are words.
 * @example
 * sortRows(['Louis IX', 'Louis V'], { type: numerals }); // ['Louis V', 'Louis IX']
 */
export const numerals: ValueType<string> = {
  parse(value) {
    const text = textOf(value)?.replace(/[Ⅰ-ⅿ]/g, (sign) => sign.normalize('NFKC').toUpperCase());
    return (text && /^\(?[ivxlcdm]+[.)]?$/.test(text) ? text.toUpperCase() : text)
      ?.replace(LATIN_WORD, (word) => (ROMAN.test(word) ? String(romanValue(word)) : word))
      .replace(HAN_NUMERAL, (numeral) => String(hanValue(numeral)));
  },
};
