/** Tells whether a file is a new edition of a glossary that was imported before. */
import type { Entry } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import { increment } from '../../engine/text/tally.ts';
import { conceptsWithTerm } from '../concepts/read.ts';
import { prepared, type ReadHandle } from '../handle.ts';
import type { Import } from './imports.ts';
import { importsOfConcept, parsed } from './rows.ts';

/** A few terms in common prove nothing: every client has "dose". */
const FEWEST_SHARED = 2;
const HOMONYMS_TRIED = 5;
const ROWS_TRIED = 200;

const languagesOf = (entries: readonly Entry[]): string[] => [
  ...new Set(entries.flatMap(({ terms }) => terms.map(({ language }) => language))),
];

/** The import that has most of the sample's source terms, in the same languages. `isWhole` where the sample is the whole file. */
export function earlierEdition(
  db: ReadHandle,
  imports: readonly Import[],
  sample: readonly Entry[],
  isWhole: boolean,
): Import | undefined {
  const shared = new Map<number, number>();
  for (const { terms } of sample) {
    const concepts = conceptsWithTerm(db, terms[0].language, terms[0].text).slice(0, HOMONYMS_TRIED);
    for (const id of new Set(concepts.flatMap((concept) => importsOfConcept(db, concept))))
      increment(shared, id);
  }
  const countOf = ({ id }: Import): number => shared.get(id) ?? 0;
  const rowsOf = prepared<string | null>(
    db,
    'SELECT entry FROM import_rows WHERE import = ? AND concept IS NOT NULL LIMIT ?',
  ).pluck();
  return imports
    .filter((each) => countOf(each) >= FEWEST_SHARED && 2 * countOf(each) >= sample.length)
    .sort((a, b) => countOf(b) - countOf(a))
    .find((each) => {
      const rows = rowsOf.all(each.id, Math.max(ROWS_TRIED, 2 * sample.length + 1));
      if (isWhole && 2 * countOf(each) < rows.length) return false;
      // The same terms in another language are an addition, and no new edition.
      const [old, now] = [
        languagesOf(rows.slice(0, ROWS_TRIED).flatMap((json) => parsed<Entry>(json) ?? [])),
        languagesOf(sample),
      ];
      return old.every((tag) => now.some((other) => languagesMatch(tag, other)));
    });
}
