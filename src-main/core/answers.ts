/** What a client wrote on a query sheet, and what the term base makes of it. */
import type { ImportReport } from './exchange.ts';
import type { Direction } from './languages.ts';

/** `keep` leaves the term untranslated. Nothing is stored of an `unclear` answer until the user decides. */
export type Verdict = 'approved' | 'wording' | 'keep' | 'unclear';

interface Question extends Direction {
  term: string;
  /** The translation that the sheet offered. */
  suggestion?: string;
}

export interface ClientAnswer extends Question {
  where: string;
  /** As the client wrote it. */
  text: string;
  /** What the client wrote elsewhere in the row. */
  remark?: string;
  verdict: Verdict;
  /** The translation to use. Of an unclear answer, the part that may be one. */
  wording?: string;
  /** Why it is unclear. */
  doubt?: string;
}

export interface ReadAnswers {
  answers: ClientAnswer[];
  unanswered: number;
  warnings: string[];
}

/** An answer to act on. */
export interface Ruling extends Question {
  wording: string;
  /** The wording is the term itself, which is not to be translated. */
  keep?: boolean;
}

export interface AnswersReport extends ImportReport {
  /** The translations that are now marked "do not use". */
  replaced: { term: string; old: string; wording: string }[];
}

/** Undefined for an unclear answer, and where the verdict calls for a wording that there is not. */
export function rulingOf({ from, to, term, suggestion, verdict, wording }: ClientAnswer): Ruling | undefined {
  const text = { approved: suggestion, wording, keep: term, unclear: undefined }[verdict]?.trim();
  return text ? { from, to, term, suggestion, wording: text, keep: verdict === 'keep' } : undefined;
}
