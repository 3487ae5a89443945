/** Lays out the questions for the client, with a column for the answers. */
import { type Direction, languageName } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { Query } from '../../core/queries.ts';
import { HEADINGS, QUESTIONS } from '../../formats/query-sheet/headings.ts';
import { writeTable } from '../../formats/write/table.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { NamedPath } from '../call.ts';
import { isOpenTermBase } from '../exchange/own-files.ts';

type Row = Query & { suggestion?: string };

function questionOn({ awaiting, suggestion }: Row): string {
  if (awaiting) return QUESTIONS.awaiting;
  return suggestion ? QUESTIONS.suggested : QUESTIONS.open;
}

export function writeQuerySheet(
  ctx: StorageContext,
  { from, to, file, rows }: Direction & { file: NamedPath; rows: Row[] },
): null {
  const suggested = `${HEADINGS.suggestion} ${languageName(to)}`;
  const all: [heading: string, cell: (row: Row) => string | undefined][] = [
    [languageName(from), ({ term }) => term],
    [HEADINGS.fullForm, ({ fullForm }) => fullForm],
    [suggested, ({ awaiting, suggestion }) => awaiting?.translation ?? suggestion],
    [HEADINGS.question, questionOn],
    [HEADINGS.note, ({ awaiting }) => awaiting?.note],
    [HEADINGS.sentence, ({ context }) => context],
    [HEADINGS.file, ({ files }) => files?.join(', ')],
    [HEADINGS.uses, ({ count }) => String(count)],
  ];
  // Even empty, the column of suggestions says which language the answers are in.
  const columns = all.filter(([heading, cell]) => heading === suggested || rows.some(cell));
  const table = [
    [...columns.map(([heading]) => heading), HEADINGS.answer],
    ...rows.map((row) => [...columns.map(([, cell]) => cell(row) ?? ''), '']),
  ];
  if (isOpenTermBase(ctx, file.path))
    throw new Problem('usage', `${file.name} is the open term base. Choose another name.`);
  writeTable(file.path, file.name, table, 'Queries');
  return null;
}
