/** Decides for each column as a whole whether its marks are the glossary's conventions or belong to the terms. */
import { CELL_MARKS, type CellMark } from '../../core/exchange.ts';
import { nameKey } from '../vocabulary.ts';
import { type CellTerm, mayBeMarked, termsOfCell } from './cell-marks.ts';
import { type Column, languageInRow } from './columns.ts';
import { columnLetters, isFilled, type Row } from './sheet.ts';

/** The share of a column's cells from which a mark is a convention. */
const CONVENTION = 0.01;
/** A large table may be a classification, whose titles have these marks by nature, and in clusters. */
const LARGE = {
  rows: 500,
  convention: 0.03,
  marks: ['semicolon', 'slash', 'ideographic', 'comma', 'abbreviation'],
};
/** Rarer than this, a mark that is left alone is not worth a warning. */
const WORTH_TELLING = 0.003;
/** No term has these by nature. */
const CERTAIN: readonly CellMark[] = ['placeholder', 'wildcards', 'tags'];
/** Too many terms have this by nature, as "diabetes, juvenile" does, so only the user can switch it on. */
const DOUBTFUL: CellMark = 'comma';

const WORDING: Record<CellMark, [held: string, done: string]> = {
  bar: ['several terms divided by "|"', 'split into synonyms at "|"'],
  semicolon: ['several terms divided by ";"', 'split into synonyms at ";"'],
  slash: ['several terms divided by " / "', 'split into synonyms at " / "'],
  lines: ['a term on each line', 'split into synonyms at line breaks'],
  ideographic: ['several terms divided by "、"', 'split into synonyms at "、"'],
  comma: [
    'alternatives divided by a comma or a bare slash',
    'split into synonyms at a comma or a bare slash',
  ],
  grammar: ['a grammar mark', 'whose grammar mark became gender or part of speech'],
  abbreviation: ['an abbreviation in brackets', 'whose abbreviation became a synonym'],
  placeholder: ['a placeholder', 'left out as placeholders'],
  tags: ['HTML', 'from which HTML was removed'],
  wildcards: ["memoQ's wildcards", "from which memoQ's wildcards were removed"],
};

interface Sightings {
  count: number;
  /** The first. */
  row: number;
  text: string;
}

/** Reads the cells of terms of one table, and counts the marks that it meets. */
export class CellReader {
  readonly #columns: readonly Column[];
  readonly #terms: number[];
  readonly #filled: number[];
  readonly #seen: Map<CellMark, Sightings>[];

  constructor(columns: readonly Column[]) {
    this.#columns = columns;
    this.#terms = [...columns.keys()].filter((index) => columns[index].role === 'term');
    this.#filled = columns.map(() => 0);
    this.#seen = columns.map(() => new Map<CellMark, Sightings>());
  }

  /** Undefined for a cell that is one term as it stands. */
  read(
    { cells, number }: Row,
    index: number,
    language: string,
    split = this.#columns[index].split,
  ): CellTerm[] | undefined {
    const text = cells[index];
    this.#filled[index]++;
    if (!split || !mayBeMarked(text)) return undefined;
    const others = this.#terms
      .filter((other) => other !== index && isFilled(cells[other]))
      .map((other) => cells[other].trim());
    const isMemoq = nameKey(this.#columns[index + 1]?.name ?? '') === 'terminfo';
    const met = new Set<CellMark>();
    const terms = termsOfCell(
      { text, language, others, termInfo: isMemoq ? (cells[index + 1] ?? '') : undefined },
      (mark) => {
        met.add(mark);
        return split.includes(mark);
      },
    );
    for (const mark of met) {
      const sightings = this.#seen[index].get(mark) ?? { count: 0, row: number, text };
      sightings.count++;
      this.#seen[index].set(mark, sightings);
    }
    return terms;
  }

  marksOf(index: number): Partial<Record<CellMark, number>> {
    return Object.fromEntries([...this.#seen[index]].map(([mark, { count }]) => [mark, count]));
  }

  shareOf(index: number, mark: CellMark): number {
    return (this.#seen[index].get(mark)?.count ?? 0) / Math.max(1, this.#filled[index]);
  }

  /** What was done, and what perhaps should have been. A column whose marks the user chose needs neither. */
  warnings(file: string, place: (row: number) => string, except: readonly CellMark[] = []): string[] {
    return this.#terms.flatMap((index) => {
      const { split = [], chosenSplit } = this.#columns[index];
      if (chosenSplit) return [];
      return [...this.#seen[index]].flatMap(([mark, { count, row, text }]) => {
        if (except.includes(mark)) return [];
        const cells = `${file}, column ${columnLetters(index)}: ${count === 1 ? '1 cell' : `${count} cells`}`;
        const example = `as in "${text.trim().replaceAll('\n', ' ↵ ').slice(0, 60)}" at ${place(row)}`;
        const [held, done] = WORDING[mark];
        if (split.includes(mark))
          return [`${cells} ${done}, ${example}. This can be switched off (--no-split).`];
        const isListing = (mark === DOUBTFUL || mark === 'ideographic') && this.#filled[index] > LARGE.rows;
        if (this.shareOf(index, mark) < (isListing ? LARGE.convention : WORTH_TELLING) && mark !== 'tags')
          return [];
        return [
          `${cells} may hold ${held}, ${example}. Such cells are kept whole. To take them apart, import with this switched on for the column (--split ${mark}).`,
        ];
      });
    });
  }
}

/** Goes through the rows as if every mark were acted on. Sets each column's `split`, where it has none, and its `wordings`. */
export function surveyCells(
  columns: Column[],
  rows: readonly Row[],
  { likeOurs = false, headless = false, keepsTags = false } = {},
): CellReader {
  const reader = new CellReader(columns);
  const terms = [...columns.keys()].filter((index) => columns[index].role === 'term');
  const all = [...CELL_MARKS];
  for (const row of rows) {
    for (const index of terms.filter((place) => isFilled(row.cells[place]))) {
      const column = columns[index];
      for (const { mark, partOfSpeech, gender, fields } of reader.read(
        row,
        index,
        languageInRow(column, row.cells) ?? '',
        all,
      ) ?? [])
        if (mark && !fields) (column.wordings ??= {})[`${partOfSpeech} ${gender}`] ??= mark;
    }
  }
  const isConvention = (index: number, mark: CellMark): boolean => {
    const least = rows.length > LARGE.rows && LARGE.marks.includes(mark) ? LARGE.convention : CONVENTION;
    // Without headings it may be an OmegaT glossary, where a cell is one term, and one semicolon proves nothing.
    const isAlone = headless && mark === 'semicolon' && reader.marksOf(index)[mark] === 1;
    return reader.shareOf(index, mark) >= least && !isAlone;
  };
  // A convention of one column is the whole glossary's, however seldom another needs it.
  const conventions = CELL_MARKS.filter(
    (mark) => CERTAIN.includes(mark) || terms.some((index) => isConvention(index, mark)),
  ).filter((mark) => mark !== DOUBTFUL && !(keepsTags && mark === 'tags'));
  for (const index of terms) columns[index].split ??= likeOurs ? [] : conventions;
  return reader;
}
