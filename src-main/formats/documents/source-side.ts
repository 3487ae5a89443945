/** Of a bilingual file, a scan takes the source side of the segments that a verification would check. */
import { type Direction, languageName } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { segmentsIn } from '../bilingual.ts';
import type { Glossary, Warn } from '../glossary.ts';
import { sharesLanguage } from '../segments.ts';
import { findHeader } from '../table/header.ts';
import { placeOf, sampleOf, type Sheet } from '../table/sheet.ts';
import { openTable } from '../table/table.ts';

export function* sourceParagraphs(
  glossary: Glossary,
  file: string,
  direction: Direction,
  warn: Warn,
): Generator<string> {
  if (glossary.questions.length > 0) throw new Problem('ambiguous', glossary.questions.join(' '));
  let other: string | undefined;
  let last: { segment: number; source: string } | undefined;
  const unread: string[] = [];
  for (const found of segmentsIn(glossary, direction)) {
    if ('reason' in found) {
      unread.push(`${found.where} (${found.reason})`);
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
  if (unread.length > 0)
    warn(`${file}: not scanned: ${unread[0]}${unread.length > 1 ? ` and ${unread.length - 1} more` : ''}.`);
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
  if (sheet.hidden) warn(`${file}: ${placeOf(sheet)} is hidden, and was not scanned.`);
  else if (isBilingual(sheet, direction)) {
    const table = openTable(sheet, file, { ...direction, everySegment: true }, 'memory');
    const place = sheet.name === undefined ? file : `${file}, ${placeOf(sheet)},`;
    warn(`${place} is a bilingual table, so only its ${languageName(direction.from)} was scanned.`);
    yield* sourceParagraphs(table, file, direction, warn);
  } else {
    for (const { cells, fromAbove } of sheet.rows())
      for (const [index, cell] of cells.entries()) if (!fromAbove?.includes(index)) yield* cell.split('\n');
  }
}
