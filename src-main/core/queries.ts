/** Which terms of a scanned text go on the query sheet for the client. */

export interface Query {
  term: string;
  count: number;
  context: string;
  /** The files that use it, in a job of several. */
  files?: string[];
  fullForm?: string;
  /** The translation in use while it awaits the client, with the note. */
  awaiting?: { translation: string; note: string };
}

/** As much of a scan's findings as is needed here. */
type Found = Query & { spans: readonly (readonly number[])[] };
type Known = Found & { translations: string[]; deprecated: boolean };
type Candidate = Found & { likely: boolean; queued?: boolean };

export interface Undecided {
  query: Query;
  /** Why it is to be asked about: it awaits the client, its entry lacks a translation, or the user chose it. */
  reason?: 'awaiting' | 'untranslated' | 'chosen';
}

/** Those with a reason, and the likely new terms, in the order of the text. */
export function undecidedOf(
  { known, unknown }: { known: Known[]; unknown: Candidate[] },
  isChosen = (term: Candidate): boolean => term.queued ?? false,
): Undecided[] {
  const all = [
    ...known
      .filter(
        ({ awaiting, translations, deprecated }) => awaiting ?? (translations.length === 0 && !deprecated),
      )
      .map((found): [Found, Undecided['reason']] => [found, found.awaiting ? 'awaiting' : 'untranslated']),
    ...unknown
      .filter((found) => found.likely || isChosen(found))
      .map((found): [Found, Undecided['reason']] => [found, isChosen(found) ? 'chosen' : undefined]),
  ];
  return all
    .sort(([a], [b]) => a.spans[0][0] - b.spans[0][0])
    .map(([{ term, count, context, files, fullForm, awaiting }, reason]) => ({
      query: { term, count, context, files, fullForm, awaiting },
      reason,
    }));
}
