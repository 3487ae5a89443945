/** Reads a Wordfast memory: a line of date, author, uses, language, source, language and target for each unit. */
import iconv from 'iconv-lite';
import { declaredLanguage } from './declared-language.ts';
import type { Found, Glossary, Reading } from './glossary.ts';
import { COPIED, isCopiedSentence, NOT_TRANSLATED, pairEntry } from './segments.ts';
import { splitRows } from './table/delimited.ts';
import { UNKNOWN_TAG, withoutTags } from './xml/inline.ts';

export function isWordfast(head: string): boolean {
  return /^\s*(?:%[^\n]*\t%Wordfast|%?\d{8}~\d{6}(?:\t[^\t\n]*){6})/i.test(head);
}

export function wordfastLanguages(head: string): string[] {
  const cells = head.trimStart().split('\n', 1)[0].split('\t');
  return [cells[3], cells[5]].flatMap((code) => languageOf(code) ?? []);
}

export function openWordfast(
  text: () => Iterable<string>,
  file: string,
  { everySegment }: Reading,
): Glossary {
  const read = function* (): Generator<Found> {
    for (const { number, cells } of splitRows(text(), { delimiter: '\t', quoting: 'never' }, file)) {
      if (cells[0].startsWith('%')) continue;
      const where = `line ${number}`;
      const [from, to] = [languageOf(cells[3]), languageOf(cells[5])];
      const [source, target] = [plain(cells[4]), plain(cells[6])];
      // Wordfast deletes a unit by writing x over the start of its date.
      if (/^x/i.test(cells[0])) yield { where, reason: 'it is marked as deleted' };
      else if (everySegment && from && to) yield { where, entry: pairEntry(from, source, to, target) };
      else if (!source || !target) yield { where, reason: NOT_TRANSLATED };
      else if (!from || !to) yield { where, reason: 'it does not name its languages' };
      else if (isCopiedSentence(source, target)) yield { where, reason: COPIED };
      else yield { where, entry: pairEntry(from, source, to, target) };
    }
  };
  return { format: 'Wordfast memory', kind: 'memory', questions: [], warnings: [], read };
}

/** Wordfast writes FR-01 for French of no particular country. */
function languageOf(code = ''): string | undefined {
  return declaredLanguage(code.replace(/^%|-\d\d$/g, ''));
}

/** `&tA;` is a tag, and `&'92;` a character by its number in the Western code page. */
function plain(cell = ''): string {
  const untagged = cell.replace(/&t(?:[A-Z][A-Za-z]?|\d+|[^\w\s;]|=[^;]*);/g, UNKNOWN_TAG);
  return withoutTags(
    untagged.replace(/&'([\dA-F]{2});/gi, (_, hex: string) =>
      iconv.decode(Buffer.from(hex, 'hex'), 'windows-1252'),
    ),
  );
}
