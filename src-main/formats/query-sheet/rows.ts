/** The rows of a query sheet that has come back, with what the client wrote in each. */
import { cleanProse, cleanTerm } from '../details.ts';
import { isFilled, placeOf, type Row, type Sheet, unguardFormula } from '../table/sheet.ts';
import { type Header, headerOf, QUESTIONS } from './headings.ts';

export interface QueryRow {
  where: string;
  from: string;
  to?: string;
  term: string;
  /** Absent where the client removed the question. */
  question?: keyof typeof QUESTIONS;
  suggestion: string;
  note: string;
  answer: string;
  /** From columns that the client added, and from lines of a mail that stand under the row. */
  remarks: string[];
  /** Why the row cannot be taken at its word. */
  fault?: string;
}

function questionIn(cell: string | undefined): QueryRow['question'] {
  const text = cleanTerm(cell ?? '');
  return (Object.keys(QUESTIONS) as (keyof typeof QUESTIONS)[]).find((kind) => QUESTIONS[kind] === text);
}

function rowOf(sheet: Sheet, header: Header, row: Row): QueryRow {
  const { delimiter } = sheet;
  const cells = delimiter ? row.cells.map(unguardFormula) : [...row.cells];
  // A comma that was typed into the last cell of a text file is a part of it.
  if (delimiter && delimiter !== '\t' && cells.slice(header.width).some(isFilled))
    cells.push(cells.splice(header.width - 1).join(delimiter));
  const cell = (at?: number): string => cleanProse(cells[at ?? -1] ?? '');
  const [question, askedAt] = [questionIn(cell(header.question)), cells.findIndex(questionIn)];
  const isShifted = header.question !== undefined && !question && askedAt >= 0;
  const others = [...header.others, ...[...cells.keys()].slice(header.width)];
  const isStruck = [header.term, header.suggestion].some((at) => row.struck?.includes(at ?? -1));
  return {
    where: placeOf(sheet, row.number),
    from: header.from,
    to: header.to,
    term: cleanTerm(cell(header.term)),
    question,
    suggestion: isShifted ? '' : cleanTerm(cell(header.suggestion)),
    note: isShifted ? '' : cell(header.note),
    // Where empty cells were lost, only the count of uses stands between the sheet's own text and the answer.
    answer: isShifted ? cleanProse(cells.findLast(isFilled)!).replace(/^\d+$/, '') : cell(header.answer),
    remarks: isShifted
      ? []
      : [
          ...others.map(cell).filter((text) => /[\p{L}\p{So}?]/u.test(text)),
          // The client wrote in the cell of the question.
          ...(question ? [] : [cell(header.question)].filter(isFilled)),
        ],
    fault:
      (row.fault && `The row cannot be read: ${row.fault}.`) ??
      (isShifted ? 'The cells of this row are not under their headings.' : undefined) ??
      (isStruck ? 'The client struck out a part of this row.' : undefined),
  };
}

/** Undefined where the sheet has no such headings. A mail may hold the table twice, with text around it. */
export function queryRowsOf(sheet: Sheet): QueryRow[] | undefined {
  const rows: QueryRow[] = [];
  let header: Header | undefined;
  /** Lines since the last row. After the last row of all, they are the end of the mail. */
  let between: string[] = [];
  let above: QueryRow | undefined;
  for (const row of sheet.rows()) {
    const own = headerOf(row.cells);
    if (own) [header, above] = [own, undefined];
    else if (!header) continue;
    // A sentence of a mail may have a comma or two, but no row has fewer cells than a term, a question and its uses.
    else if (sheet.delimiter && row.cells.length < Math.min(header.width - 1, 3))
      between.push(row.cells.join(sheet.delimiter));
    else {
      above?.remarks.push(...between.map(cleanTerm));
      between = [];
      rows.push((above = rowOf(sheet, header, row)));
    }
  }
  return header && rows;
}
