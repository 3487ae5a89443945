import type { OnProgress } from '../../core/progress.ts';
import { Morphology } from '../../engine/morphology/morphology.ts';
import type { BaseTerm, Scan } from '../../engine/scan/findings.ts';
import { scan } from '../../engine/scan/scan.ts';
import { append } from '../../engine/text/tally.ts';
import type { SourceText } from '../../formats/documents/document.ts';
import { prepared, type ReadHandle } from '../../termbase/handle.ts';
import { readInflections } from '../../termbase/inflections.ts';
import { inLanguage } from '../../termbase/languages.ts';
import { readPairs, statusRank } from '../../termbase/pairs.ts';

export function scanDocument(
  db: ReadHandle,
  from: string,
  to: string,
  document: SourceText,
  onProgress: OnProgress,
): Scan {
  onProgress({ stage: 'Reading the term base', fraction: null });
  const terms = readTerms(db, from);
  const pairs = readPairs(db, from, to);
  // A term that awaits its translation inflects all the same, so it stands in for its own.
  const paired = new Set(pairs.map((pair) => pair.source));
  for (const { text, concept } of terms)
    if (!paired.has(text)) pairs.push({ source: text, target: text, concept });
  const morphology = new Morphology(pairs, { texts: [document.text], table: readInflections(db, from) });
  const findings = scan(document.text, terms, {
    baseForms: (word) => morphology.baseWords(word),
    onProgress,
  });

  const concepts = findings.known.flatMap((term) => term.concepts);
  const [sources, targets] = [from, to].map((language) => usableTerms(readTerms(db, language, concepts)));
  const known = findings.known.map((term) => ({
    ...term,
    translations: targets(term.concepts),
    instead: term.deprecated ? sources(term.concepts) : [],
  }));
  return { ...document, ...findings, known };
}

function usableTerms(terms: readonly BaseTerm[]): (concepts: readonly number[]) => string[] {
  const byConcept = new Map<number, string[]>();
  for (const { concept, text, deprecated } of terms) if (!deprecated) append(byConcept, concept, text);
  return (concepts) => [...new Set(concepts.flatMap((concept) => byConcept.get(concept) ?? []))];
}

/** Preferred terms first. Without `concepts`, those of the whole term base. */
function readTerms(db: ReadHandle, language: string, concepts?: number[]): BaseTerm[] {
  const sql = `SELECT text, concept, status FROM terms WHERE ${inLanguage(db, language, '+language')}
    ${concepts ? 'AND concept IN (SELECT value FROM json_each(?))' : ''} ORDER BY ${statusRank('terms')}, id`;
  return prepared<{ text: string; concept: number; status: string | null }>(db, sql)
    .all(...(concepts ? [JSON.stringify(concepts)] : []))
    .map(({ text, concept, status }) => ({ text, concept, deprecated: status === 'deprecated' }));
}
