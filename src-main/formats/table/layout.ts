/** The shape of a client's table, kept so that entries can go back in it. */
import { answerNamed, genderNamed, partOfSpeechNamed, statusNamed } from '../vocabulary.ts';
import { type Column, languageInRow } from './columns.ts';
import { isFilled, type Row } from './sheet.ts';

/** A row as it stood in its table. */
export type Cells = [number: number, cells: string[]];

/** Plain JSON, which a term base stores. */
export interface Layout {
  /** None, one or two rows. */
  headings: string[][];
  /** The number of the last of them. */
  headerRow?: number;
  columns: Column[];
  sheet?: string;
  delimiter?: string;
}

const MEANINGS: Partial<Record<Column['role'], (cell: string) => string | undefined>> = {
  status: (cell) => statusNamed(cell) ?? answerNamed(cell),
  forbidden: (cell) => answerNamed(cell) ?? (statusNamed(cell) && 'yes'),
  partOfSpeech: partOfSpeechNamed,
  gender: genderNamed,
  language: (cell) => languageInRow({ languageFrom: 0 }, [cell]),
};

/** Each column with the client's own words for its values: "TRUE", "n.", "FR". */
export function withWordings(
  columns: readonly Column[],
  rows: readonly Row[],
  used: (index: number) => Column['split'],
): Column[] {
  return columns.map((column, index) => {
    const wordings = { ...column.wordings };
    const meaningOf = MEANINGS[column.role];
    for (const { cells } of meaningOf ? rows : []) {
      const meaning = isFilled(cells[index]) && meaningOf?.(cells[index].trim());
      if (meaning) wordings[meaning] ??= cells[index].trim();
    }
    return { ...column, split: used(index), wordings };
  });
}
