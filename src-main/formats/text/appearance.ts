/** Characters whose meaning lies in how they are shown: raised, in the Symbol font, or as one of Word's controls. */
import { codePoint } from 'dingbat-to-unicode';

const LEVEL = '0123456789+-−–=()';
const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾';
/** Word keeps the characters of a symbol font at this offset, in Unicode's private area. */
const PRIVATE_AREA = 0xf000;
/** Symbol's Greek and arithmetic. The rest of that area is as likely to be a Wingdings bullet. */
const PASTED_SYMBOLS = /[\uf044\uf057\uf061-\uf07a\uf0a3\uf0ad\uf0ae\uf0b0\uf0b1\uf0b3\uf0b4]/g;

/** An exponent or a charge. Raised letters, as in "1st", mean the same on the line. */
export function superscript(text: string): string {
  return /\p{L}/u.test(text)
    ? text
    : Array.from(text, (sign) => RAISED[LEVEL.indexOf(sign)] ?? sign).join('');
}

/** What the text shows in that font: in Symbol, "b" is β. Other fonts change nothing. */
export function inFont(text: string, font?: string): string {
  if (!font || !/^(?:symbol|wingdings|webdings)/i.test(font)) return text;
  return text.replace(/[!-\u00ff\uf020-\uf0ff]/g, (sign) => {
    return codePoint(font, sign.charCodeAt(0) % PRIVATE_AREA)?.string ?? sign;
  });
}

/** Text copied out of Word keeps its line break, its non-breaking hyphen and its Symbol letters as codes. */
export function withoutWordCodes(text: string): string {
  return text
    .replace(/[\v\f\u0085]/g, ' ')
    .replaceAll('\u001e', '-')
    .replace(PASTED_SYMBOLS, (sign) => inFont(sign, 'Symbol'));
}
