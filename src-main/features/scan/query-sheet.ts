/** Lays out the questions for the client, with a column for the answers. */
import { type Direction, languageName } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { Query } from '../../core/queries.ts';
import { writeTable } from '../../formats/write/table.ts';
import type { StorageJob } from '../../threads/storage/serve-storage.ts';
import type { NamedPath } from '../call.ts';
import { isOpenTermBase } from '../exchange/own-files.ts';

type Row = Query & { suggestion?: string };

function questionOn({ awaiting, suggestion }: Row): string {
  if (awaiting) return 'We are using this translation. Please confirm it.';
  return suggestion ? 'Is this translation right for you?' : 'Which translation do you use?';
}

export function writeQuerySheet(
  job: StorageJob,
  { from, to, file, rows }: Direction & { file: NamedPath; rows: Row[] },
): null {
  const all: [heading: string, cell: (row: Row) => string | undefined][] = [
    [languageName(from), ({ term }) => term],
    ['Stands for', ({ fullForm }) => fullForm],
    [`Suggested ${languageName(to)}`, ({ awaiting, suggestion }) => awaiting?.translation ?? suggestion],
    ['Question', questionOn],
    ['Note', ({ awaiting }) => awaiting?.note],
    ['Sentence', ({ context }) => context],
    ['File', ({ files }) => files?.join(', ')],
    ['Uses', ({ count }) => String(count)],
  ];
  const columns = all.filter(([, cell]) => rows.some(cell));
  const table = [
    [...columns.map(([heading]) => heading), 'Your answer'],
    ...rows.map((row) => [...columns.map(([, cell]) => cell(row) ?? ''), '']),
  ];
  if (isOpenTermBase(job, file.path))
    throw new Problem('usage', `${file.name} is the open term base. Choose another name.`);
  writeTable(file.path, file.name, table, 'Queries');
  return null;
}
