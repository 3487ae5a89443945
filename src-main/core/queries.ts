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

/**
 * Those that await the client, those that lack a translation, and the new ones that are `chosen`. Where none is
 * chosen or awaits, all the likely ones. In the order of the text.
 */
export function queriesOf(
  { known, unknown }: { known: Known[]; unknown: Candidate[] },
  chosen = (term: Candidate): boolean => term.queued ?? false,
): Query[] {
  const open = known.filter(
    ({ awaiting, translations, deprecated }) => awaiting ?? (translations.length === 0 && !deprecated),
  );
  const fresh = unknown.filter(
    unknown.some(chosen) || open.some(({ awaiting }) => awaiting) ? chosen : ({ likely }) => likely,
  );
  return [...open, ...fresh]
    .sort((a, b) => a.spans[0][0] - b.spans[0][0])
    .map(({ term, count, context, files, fullForm, awaiting }) => ({
      term,
      count,
      context,
      files,
      fullForm,
      awaiting,
    }));
}
