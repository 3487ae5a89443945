/** Takes one cell apart: into synonyms, and each of those into a term, its grammar and its abbreviation. */
import type { EntryTerm } from '../../core/entry.ts';
import type { CellMark } from '../../core/exchange.ts';
import { TYPE_FIELD } from '../../core/term-types.ts';
import { searchKey } from '../../engine/text/fold.ts';
import { cleanTerm } from '../details.ts';
import { withoutTags } from '../xml/inline.ts';
import { withoutGrammar } from './grammar-marks.ts';

/** A term of a cell. `mark` is its grammar as the cell wrote it. */
export type CellTerm = Omit<EntryTerm, 'language'> & { mark?: string };

export interface Cell {
  text: string;
  language: string;
  /** The row's other cells of terms. */
  others: readonly string[];
  /** memoQ's flags for this term, in its files. */
  termInfo?: string;
}

export const DIVIDERS = {
  bar: '|',
  semicolon: '; ',
  slash: ' / ',
  lines: '\n',
  ideographic: '、',
  comma: ', ',
};

const DIVIDER_PATTERNS: [keyof typeof DIVIDERS, RegExp][] = [
  ['lines', /\n/g],
  ['bar', /[|｜]/g],
  ['semicolon', /(?<!&#?\w+)[;；؛]/g],
  ['slash', /\s[/／]\s/g],
  ['ideographic', /[、，､]/g],
  ['comma', /(?<=\p{L}\p{M}*)(?:[,،] ?|[/／])(?=\p{L})/gu],
];
/** Most cells have none of the characters that any mark needs. */
const MARKED = /[|｜;；؛/／、，､,،\n([{（*<]|[ ,][a-z.]{1,7}$|^.{0,7}$|^[^\p{L}\p{N}]+$/u;
const SIGNS_ONLY = /^[-‐-―−_?？.…/\\*∅]+$/;
const NOTHING =
  /^[([]?(?:n\/a|n\.\s?a\.|s\/o|s\.\s?o\.|k\.\s?a\.|n\/d|n\.\s?d\.|tb[dc]|xxx+)[)\]]?$|^[([](?:none|empty|blank)[)\]]$|^(?:TODO|NULL)$/i;
const NOT_APPLICABLE = /not a[pv]|sans objet|non appl|nicht zutr|keine angabe|no aplica|to be (?:de|con)/i;
const UNIT = /(?:^|[\d ])(?:[mµμnkdc]?(?:g|l|mol|m[²2]?|eq)|min|h|d|s|ui|iu|u|day|jour)$/i;
const ABBREVIATION = /^(?!I+$)(?=.{2,10}$)(?:\S*\p{Lu}\S*\p{Lu}\S*|\p{Lu}\p{Ll}|(?:\p{L}\.){2,})$/u;
/** A line that ends so was broken to fit the cell. */
const RUNS_ON = /(?:[-,'’]|(?:^| )(?:\p{Ll}{1,2}|and|the|for|with|des|der|und|von|par|del))$/u;
/** Where the other languages list things too, the cell is one term that lists them. */
const LISTS = /[,،/／、，&+]|\s(?:and|or|with|et|ou|und|oder|y|o|e|и|или)\s/i;
/** An alternative is about as long as the term that it translates, and a part of a term is shorter. */
const SHORTEST_ALTERNATIVE = 0.7;
/** Anything longer is a clause, not a synonym. */
const MOST_WORDS = 10;

export function mayBeMarked(text: string): boolean {
  return MARKED.test(text);
}

/** `acts` is asked about each mark that the cell has, and says whether to act on it. */
export function termsOfCell(cell: Cell, acts: (mark: CellMark) => boolean): CellTerm[] {
  let parts = [cell.text.trim()];
  const untagged = withoutHtml(parts[0]);
  if (untagged !== undefined && acts('tags')) parts = [untagged];
  const hasWildcards = /custom/i.test(cell.termInfo ?? '')
    ? /[|*]/g
    : cell.termInfo === undefined
      ? undefined
      : /\|/g;
  if (hasWildcards && parts[0].search(hasWildcards) >= 0 && acts('wildcards'))
    parts = [parts[0].replace(hasWildcards, '')];
  if (isPlaceholder(cleanTerm(parts[0]), cell) && acts('placeholder')) return [];
  for (const [mark, pattern] of DIVIDER_PATTERNS) {
    if (mark === 'bar' && hasWildcards) continue;
    parts = parts.flatMap((part) => {
      const pieces = divided(part, pattern);
      return pieces && areSynonyms(pieces, mark, cell) && acts(mark) ? withoutBullets(pieces) : [part];
    });
  }
  return parts
    .map(cleanTerm)
    .filter(Boolean)
    .flatMap((text) => {
      const marked = withoutGrammar(text, cell.language);
      const term: CellTerm = marked && acts('grammar') ? marked : { text };
      const pair = abbreviationIn(term.text, cell.others);
      if (!pair || !acts('abbreviation')) return [term];
      // The grammar may stand before the abbreviation as well.
      const inner = withoutGrammar(pair.full, cell.language);
      const full = inner && acts('grammar') ? inner : { ...term, text: pair.full };
      return [full, { text: pair.short, fields: [{ name: TYPE_FIELD, value: 'abbreviation' }] }];
    });
}

/** Undefined where it has no tag or entity, and where the tag is the term, as in a glossary of software. */
function withoutHtml(text: string): string | undefined {
  if (!/<.*>|&#?\w+;/s.test(text)) return undefined;
  const lines = text.split(/\n|<br\s*\/?>/i).map((line) => withoutTags(line));
  const untagged = lines.filter(Boolean).join('\n');
  const isMarkup = /<\/\w|<br|&#?\w+;/i.test(text) && cleanTerm(untagged) !== cleanTerm(text);
  return isMarkup && /\p{L}/u.test(untagged) ? untagged : undefined;
}

/** "N/A" is a term where the row explains or translates it. */
export function isPlaceholder(text: string, { others }: Pick<Cell, 'others'>): boolean {
  if (SIGNS_ONLY.test(text)) return true;
  if (!NOTHING.test(text) || /^(?:[Tt]odo|[Nn]ull)$/.test(text)) return false;
  // TBC is tuberculosis in several languages.
  if (
    /^\w+$/.test(text) &&
    others.some((other) => !other.includes(' ') && abbreviates(text.toUpperCase(), other))
  )
    return false;
  const translates = (other: string): boolean => other !== text && NOTHING.test(other);
  return (
    !others.some((other) => NOT_APPLICABLE.test(other)) && !(others.length > 0 && others.every(translates))
  );
}

/** Undefined where the divider stands nowhere outside brackets: t(9;22) is one term. */
function divided(text: string, pattern: RegExp): string[] | undefined {
  if (text.search(pattern) < 0) return undefined;
  const masked = text.replace(/[([{（][^()[\]{}（）]*[)\]}）]/g, (inside) => '_'.repeat(inside.length));
  const pieces: string[] = [];
  let start = 0;
  for (const { index, 0: divider } of masked.matchAll(pattern)) {
    pieces.push(text.slice(start, index));
    start = index + divider.length;
  }
  return start > 0 ? [...pieces, text.slice(start)].map((piece) => piece.trim()).filter(Boolean) : undefined;
}

/** Only where every piece has one, in order: "5. Hirnnerv" is a term. */
function withoutBullets(pieces: string[]): string[] {
  const bulletOf = (place: number): RegExp => new RegExp(String.raw`^(?:[•·▪*–-]|${place + 1}[.)])\s+`);
  return pieces.length > 1 && pieces.every((piece, place) => bulletOf(place).test(piece))
    ? pieces.map((piece, place) => piece.replace(bulletOf(place), ''))
    : pieces;
}

function areSynonyms(pieces: string[], mark: CellMark, { others }: Cell): boolean {
  if (pieces.length === 0 || pieces.some((piece) => !/\p{L}/u.test(piece))) return false;
  if (mark === 'bar') return true;
  if (pieces.some((piece) => piece.split(/\s+/).length > MOST_WORDS)) return false;
  const [before, after] = [pieces.slice(0, -1), pieces.slice(1)];
  if (mark === 'lines')
    return !before.some((line) => RUNS_ON.test(line)) && !after.some((line) => line.startsWith('('));
  if (mark === 'ideographic' || mark === 'comma') return areAlternatives(pieces, mark, others);
  if (mark !== 'slash') return true;
  // "mg / kg", "45,X / 46,XX", and "Aplasie / Hypoplasie du pouce" beside "Aplasia/Hypoplasia of the thumb".
  return (
    !after.some((piece) => /^\d+[, ]/.test(piece) || UNIT.test(piece.split(' ')[0])) &&
    !before.some((piece) => /(?:^| )(?:and|et|und|y)$/.test(piece)) &&
    !others.some((other) => /\p{L}{2}\/\p{L}{2}/u.test(other))
  );
}

/** Commas also list the things that one term covers. */
function areAlternatives(
  pieces: string[],
  mark: 'ideographic' | 'comma',
  others: readonly string[],
): boolean {
  if (others.length === 0 || others.some((other) => LISTS.test(other) && !other.includes('、'))) return false;
  if (mark === 'ideographic') {
    // In 心、肺功能 the lone character shares the end of the next piece, and in 肾、肾脏 it is a short form.
    const isStub = (piece: string): boolean =>
      piece.length === 1 && !pieces.some((other) => other !== piece && other.includes(piece));
    return !pieces.some(isStub) && !/.(?:[和及或与與]|および|または)./.test(pieces[pieces.length - 1]);
  }
  const shortest = Math.max(4, SHORTEST_ALTERNATIVE * Math.min(...others.map(({ length }) => length)));
  const phrases = pieces.filter((piece) => piece.includes(' ')).length;
  return (phrases === 0 || phrases === pieces.length) && pieces.every((piece) => piece.length >= shortest);
}

function abbreviationIn(
  text: string,
  others: readonly string[],
): { full: string; short: string } | undefined {
  const [, outside, inside] =
    /^(.+?)(?: [([]| ?（|(?<=[^\p{ASCII}\p{sc=Latin}])\()([^()[\]（）]+)[)\]）]$/u.exec(text) ?? [];
  if (!outside) return undefined;
  if (abbreviates(outside, inside)) return { full: inside, short: outside };
  // A translation often keeps the English abbreviation.
  if (others.includes(inside) && ABBREVIATION.test(inside)) return { full: outside, short: inside };
  const forms = [outside, ...others.map((other) => other.replace(/ ?[([（].*/s, ''))];
  return forms.some((form) => abbreviates(inside, form)) ? { full: outside, short: inside } : undefined;
}

/** Whether `short` is made of the letters of the whole of `long`. "Nitrate reductase (NADH)" names a cofactor. */
function abbreviates(short: string, long: string): boolean {
  if (!ABBREVIATION.test(short)) return false;
  const letters: string[] = searchKey(short.replace(/(?<=\p{Lu})s$/u, '')).match(/[\p{L}\p{N}]/gu) ?? [];
  const words: string[] = searchKey(long).match(/[\p{L}\p{N}]+/gu) ?? [];
  const whole = words.join('');
  if (whole.length < 2 * letters.length || words.includes(letters.join(''))) return false;
  const initials = words.map((word) => word[0]);
  if (initials.toSorted().join('') === letters.toSorted().join('')) return true;
  // One word may go unrepresented, as in "computed tomography scan (CT)"; short ones never count.
  if (whole[0] !== letters[0] || words.filter((word) => word.length > 3).length > letters.length + 1)
    return false;
  let at = 0;
  return letters.every((letter) => (at = whole.indexOf(letter, at) + 1) > 0);
}
