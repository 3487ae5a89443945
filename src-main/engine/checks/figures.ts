/** Reads the digits and codes of a text, each with the values that it may have in its language. */
import type { Notation } from '../languages/notation.ts';
import { codesOf, isCodeless } from '../text/codes.ts';
import type { Token } from '../text/tokens.ts';

export interface Figure extends Token {
  /** A `letter` is a single capital or a Roman numeral, with or without a letter after it. */
  shape: 'number' | 'letter' | 'acronym';
  /** Two figures are the same where they share one. */
  values: string[];
  /** Of a number with separators: its runs of digits. */
  runs: Figure[];
}

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const FRACTION = String.raw`(?:\d+ ?)?[¼-¾⅐-⅞]|(?<![\d/.,])(?:\d )?(?:1[/⁄] ?[234]|2[/⁄] ?3|3[/⁄] ?4)(?![\d/]|[.,]\d)`;
const DECIMAL = String.raw`(?<![^\s(<>=≤≥-])\.\d+|\p{Nd}+(?:[.,٫٬·．]\p{Nd}+|[ '’]\p{Nd}{3}(?!\p{Nd}))*`;
const NUMBER = new RegExp(`(${FRACTION})|${DECIMAL}|[⁰¹²³⁴-⁹]+|[₀-₉]+`, 'gu');
/** What a program fills in: %2$d, {0}. */
const PLACEHOLDER = /%\d+\$[-+.\d]*[a-z@]|%[.\d]+[dfs]\b|\{\d+\}/g;
const DIGITS = /[\p{Nd}⁰¹²³⁴-⁹₀-₉]+/gu;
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

/** Equal for two values that differ only by rounding in binary. */
export function valueKey(value: number): string {
  return String(Number(value.toPrecision(12)));
}

/** With one separator before three digits, only the language tells a thousand from one: 1,250. */
function readingsOf(groups: string[], separators: string[], { decimal, group }: Notation): string[] {
  const isGroup = (at: number): boolean =>
    groups[at].length === 3 || (groups[at].length === 2 && groups[at + 1]?.length === 3);
  let whole = 1;
  if (Number(groups[0]) > 0 && groups[0].length <= 3)
    while (whole < groups.length && isGroup(whole) && separators[whole - 1] === separators[0]) whole++;
  const asWritten = groups.join('.');
  const grouped = [groups.slice(0, whole).join(''), ...groups.slice(whole)].join('.');
  if (whole === 1) return [asWritten];
  if (groups.length > 2) return [asWritten, grouped];
  if (separators[0] === decimal || '٫·'.includes(separators[0])) return [asWritten];
  return separators[0] === group || !'.,'.includes(separators[0]) ? [grouped] : [asWritten, grouped];
}

function numberAt(text: string, start: number, notation: Notation): Figure {
  const found = [...text.matchAll(DIGITS)];
  const groups = found.map(([run]) => (/^\d+$/.test(run) ? run : [...run].map(digitOf).join('')));
  const separators = found.slice(1).map(({ index }) => text[index - 1].normalize('NFKC'));
  const values = text.startsWith('.') ? [`0.${groups[0]}`] : readingsOf(groups, separators, notation);
  return {
    text,
    start,
    end: start + text.length,
    shape: 'number',
    values: values.map((value) =>
      value.replace(/^0+(?=\d)/, '').replace(/^(\d+)(?:\.0+|(\.\d*[1-9])0+)$/, '$1$2'),
    ),
    runs: found.length > 1 ? found.map(({ 0: run, index }) => numberAt(run, start + index, notation)) : [],
  };
}

function fractionAt(text: string, start: number, notation: Notation): Figure {
  const [denominator, numerator, whole = 0] = text
    .replace(/[¼-¾⅐-⅞]/, (sign) => ` ${sign.normalize('NFKC')}`)
    .match(/\d+/g)!
    .map(Number)
    .reverse();
  const runs = /\d$/.test(text) ? numberAt(text, start, notation).runs : [];
  const values = [valueKey(whole + numerator / denominator)];
  return { text, start, end: start + text.length, shape: 'number', values, runs };
}

function codeOf(token: Token, latin: string): Figure {
  const [, tens, units, letter] = ROMAN.exec(latin) ?? [];
  const number = tens === undefined || letter ? [] : [String(10 * tens.length + ROMAN_UNITS.indexOf(units))];
  const shape = tens !== undefined || latin.length === 1 ? 'letter' : 'acronym';
  return { ...token, shape, values: [latin.toUpperCase(), ...number], runs: [] };
}

/** In a tidy text as written. */
export function figuresOf(written: string, notation: Notation): Figure[] {
  if (isCodeless(written)) return [];
  const hasNumeral = /\p{N}/u.test(written);
  const filled = hasNumeral ? written.replace(PLACEHOLDER, ({ length }) => ' '.repeat(length)) : '';
  const numbers = [...filled.matchAll(NUMBER)].map(({ 0: text, 1: fraction, index }) =>
    (fraction ? fractionAt : numberAt)(text, index, notation),
  );
  const latin = written.replace(LOOK_ALIKE, (letter) => LOOK_ALIKES[1][LOOK_ALIKES[0].indexOf(letter)]);
  const codes = codesOf(latin)
    .filter(({ text }) => !/\d/.test(text))
    // A capital that opens a sentence may be an article or a preposition.
    .filter(
      ({ text, start, end }) =>
        text.length > 1 || !/[.!?] . \p{Ll}$/u.test(written.slice(Math.max(0, start - 2), end + 2)),
    )
    .map(({ text, start, end }) => codeOf({ text: written.slice(start, end), start, end }, text));
  const signs = (hasNumeral ? [...written.matchAll(ROMAN_SIGNS)] : []).map(({ 0: text, index }) =>
    codeOf({ text, start: index, end: index + 1 }, text.normalize('NFKC')),
  );
  return [...numbers, ...codes, ...signs].sort((a, b) => a.start - b.start);
}
