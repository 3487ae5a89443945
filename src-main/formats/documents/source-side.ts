/** Of a bilingual file, a scan takes the source side of the segments that a verification would check. */
import { type Direction, languageName } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { segmentsIn } from '../bilingual.ts';
import type { Glossary, Warn } from '../glossary.ts';
import { sharesLanguage } from '../segments.ts';
import { findHeader } from '../table/header.ts';
import { placeOf, type Row, sampleOf, type Sheet } from '../table/sheet.ts';
import { openTable } from '../table/table.ts';

/** Returns the places that hold no segment, such as a title among the rows of a table. */
export function* sourceParagraphs(
  glossary: Glossary,
  file: string,
  direction: Direction,
): Generator<string, Set<string>> {
  if (glossary.questions.length > 0) throw new Problem('ambiguous', glossary.questions.join(' '));
  let other: string | undefined;
  let last: { segment: number; source: string } | undefined;
  const unread = new Set<string>();
  for (const found of segmentsIn(glossary, direction)) {
    if ('reason' in found) {
      unread.add(found.where);
      continue;
    }
    other ??= found.languages.at(0);
    // A source comes again for each plural form, and for each column that translates it.
    if (!found.source || (found.segment === last?.segment && found.source === last.source)) continue;
    last = found;
    yield found.source;
  }
  if (!last && other)
    throw new Problem(
      'usage',
      `${file} is in ${languageName(other)}, not ${languageName(direction.from)}. Choose ${other} as the source language (--from).`,
    );
  return unread;
}

/** Whether its headings set the source beside a translation. "Drug, Target" and "No, HR" do not. */
export function isBilingual(sheet: Sheet, direction: Direction): boolean {
  const terms =
    findHeader(sampleOf(sheet.rows()), direction)?.headings.filter(({ role }) => role === 'term') ?? [];
  const isSource = (language: string): boolean => sharesLanguage(language, direction.from);
  const named = terms.flatMap(({ language, loose }) => (language && !loose ? language : []));
  const hasSide = (wanted: string): boolean => terms.some(({ side }) => side === wanted);
  const hasOther = hasSide('to') || named.some((language) => !isSource(language));
  return named.some(isSource) ? hasOther : hasSide('from') && hasSide('to');
}

export function* tableParagraphs(
  sheet: Sheet,
  file: string,
  direction: Direction,
  warn: Warn,
): Generator<string> {
  const table =
    isBilingual(sheet, direction) && openTable(sheet, file, { ...direction, everySegment: true }, 'memory');
  if (sheet.hidden) warn(`${file}: ${placeOf(sheet)} is hidden, and was not scanned.`);
  else if (table && hasSource(table, direction)) {
    const place = sheet.name === undefined ? file : `${file}, ${placeOf(sheet)},`;
    warn(`${place} is a bilingual table, so only its ${languageName(direction.from)} was scanned.`);
    const unread = yield* sourceParagraphs(table, file, direction);
    if (unread.size > 0)
      for (const row of sheet.rows()) if (unread.has(placeOf(sheet, row.number))) yield* linesOf(row);
  } else for (const row of sheet.rows()) yield* linesOf(row);
}

/** One doubtful table must not stop the scan of the document around it. */
function hasSource(table: Glossary, direction: Direction): boolean {
  if (table.questions.length > 0) return false;
  for (const found of segmentsIn(table, direction)) if ('source' in found && found.source) return true;
  return false;
}

function linesOf({ cells, fromAbove }: Row): string[] {
  return cells.flatMap((cell, index) => (fromAbove?.includes(index) ? [] : cell.split('\n')));
}
