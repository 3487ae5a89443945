/** Writes rows that are no entries, such as a sheet of questions, in the format that the file's name asks for. */
import { extname } from 'node:path';
import { Problem } from '../../core/problem.ts';
import { writeAtomically } from './atomic-file.ts';
import { csvOf, tsvOf } from './delimited.ts';
import { workbookOf } from './xlsx.ts';

/** The first row has the headings. `sheet` names the sheet of a workbook. */
export function writeTable(path: string, name: string, rows: string[][], sheet: string): void {
  const extension = extname(name).toLowerCase();
  if (!['.xlsx', '.csv', '.tsv'].includes(extension))
    throw new Problem('usage', `${name} is not the name of a table. End it in .xlsx, .csv or .tsv.`);
  const write = extension === '.csv' ? csvOf : tsvOf;
  writeAtomically(path, name, extension === '.xlsx' ? workbookOf(rows, { sheet, headings: 1 }) : write(rows));
}
