/** Which terms of a scanned text go on the query sheet for the client. */
import type { Candidate, Scan } from '../engine/scan/findings.ts';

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

/**
 * Those that await the client, those that lack a translation, and the new ones that are `chosen`. Where none is
 * chosen, all the likely ones. In the order of the text.
 */
export function queriesOf(
  { known, unknown }: Pick<Scan, 'known' | 'unknown'>,
  chosen = (term: Candidate): boolean => term.queued ?? false,
): Query[] {
  const open = known.filter(
    ({ awaiting, translations, deprecated }) => awaiting ?? (translations.length === 0 && !deprecated),
  );
  const fresh = unknown.filter(unknown.some(chosen) ? chosen : ({ likely }) => likely);
  return [...open, ...fresh]
    .sort((a, b) => a.spans[0][0] - b.spans[0][0])
    .map((finding) => {
      const { term, count, context, files, fullForm } = finding;
      return {
        term,
        count,
        context,
        files,
        fullForm,
        awaiting: 'awaiting' in finding ? finding.awaiting : undefined,
      };
    });
}
