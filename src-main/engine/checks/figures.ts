/** Reads the numbers and codes of a text, each with the values that it may have under any convention of writing. */
import { codesOf, isCodeless } from '../text/codes.ts';
import type { Token } from '../text/tokens.ts';

export interface Figure extends Token {
  /** A `letter` is a single capital or a Roman numeral, with or without a letter after it. */
  shape: 'number' | 'letter' | 'acronym';
  /** Two figures are the same where they share one. */
  values: string[];
  /** Of a number with separators: its runs of digits. */
  runs: Figure[];
  /** The metric symbol after a number. */
  unit?: Token;
}

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const NUMBER = /\p{Nd}+(?:[.,٫٬]\p{Nd}+|[ '’]\p{Nd}{3}(?!\p{Nd}))*|[⁰¹²³⁴-⁹]+|[₀-₉]+/gu;
const DIGITS = /[\p{Nd}⁰¹²³⁴-⁹₀-₉]+/gu;
const UNIT = /^ ?(mcg|ug|[µμmnpkdc]?(?:g|[lL]|mol|m|Gy|Eq))(?![\p{L}'’])/u;
/** With the letter of a subtype, as in IIIB; but ID is a word. */
const ROMAN = /^(?=[IVX])(?!.[D-H]$)(X{0,3})(IX|IV|V?I{0,3})([A-Ha-h]?)$/;
const ROMAN_UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
/** Cyrillic and Greek capitals, and the Latin ones that they look like and are typed for. */
const LOOK_ALIKES = ['АВЕКМНОРСТХІΑΒΕΖΗΙΚΜΝΟΡΤΧ', 'ABEKMHOPCTXIABEZHIKMNOPTX'];
const LOOK_ALIKE = new RegExp(`(?<![\\p{L}\\p{M}])[${LOOK_ALIKES[0]}](?![\\p{L}\\p{M}])`, 'gu');
const ROMAN_SIGNS = /[Ⅰ-Ⅻ]/g;

/** Every script has its ten digits in a row. */
function digitOf(character: string): number {
  if (RAISED.includes(character)) return RAISED.indexOf(character);
  const code = character.normalize('NFKC').codePointAt(0)!;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

function numberAt(text: string, start: number): Figure {
  const found = [...text.matchAll(DIGITS)];
  const groups = found.map(([run]) => (/^\d+$/.test(run) ? run : [...run].map(digitOf).join('')));
  const values = [groups.join('.')];
  // 10,000 and 10 000 are 10000, and 1,234.5 is 1234,5.
  for (let whole = 2; groups[whole - 1]?.length === 3 && Number(groups[0]) > 0; whole++)
    values.push([groups.slice(0, whole).join(''), ...groups.slice(whole)].join('.'));
  return {
    text,
    start,
    end: start + text.length,
    shape: 'number',
    values: values.map((value) => value.replace(/^0+(?=\d)/, '')),
    runs: found.length > 1 ? found.map(({ 0: run, index }) => numberAt(run, start + index)) : [],
  };
}

function codeOf(token: Token, latin: string): Figure {
  const [, tens, units, letter] = ROMAN.exec(latin) ?? [];
  const number = tens === undefined || letter ? [] : [String(10 * tens.length + ROMAN_UNITS.indexOf(units))];
  const shape = tens !== undefined || latin.length === 1 ? 'letter' : 'acronym';
  return { ...token, shape, values: [latin.toUpperCase(), ...number], runs: [] };
}

/** In a tidy text as written. */
export function figuresOf(written: string): Figure[] {
  if (isCodeless(written)) return [];
  const numbers = [...written.matchAll(NUMBER)].map(({ 0: text, index }) => {
    const number = numberAt(text, index);
    const [all, unit] = UNIT.exec(written.slice(number.end, number.end + 8)) ?? [];
    const end = number.end + (all?.length ?? 0);
    return unit ? { ...number, unit: { text: unit, start: end - unit.length, end } } : number;
  });
  const latin = written.replace(LOOK_ALIKE, (letter) => LOOK_ALIKES[1][LOOK_ALIKES[0].indexOf(letter)]);
  const codes = codesOf(latin)
    .filter(({ text, start }) => !/\d/.test(text) && !numbers.some(({ unit }) => unit?.start === start))
    // A capital that opens a sentence may be an article or a preposition.
    .filter(
      ({ text, start, end }) =>
        text.length > 1 || !/[.!?] . \p{Ll}$/u.test(written.slice(Math.max(0, start - 2), end + 2)),
    )
    .map(({ text, start, end }) => codeOf({ text: written.slice(start, end), start, end }, text));
  const signs = [...written.matchAll(ROMAN_SIGNS)].map(({ 0: text, index }) =>
    codeOf({ text, start: index, end: index + 1 }, text.normalize('NFKC')),
  );
  return [...numbers, ...codes, ...signs].sort((a, b) => a.start - b.start);
}

export function isSameUnit(first: Token, second: Token): boolean {
  const [a, b] = [first, second].map(({ text }) => text.replace(/^(?:mc|u|μ)/, 'µ').replace(/L$/, 'l'));
  return a === b;
}
