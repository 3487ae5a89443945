import type { Direction } from '../../core/languages.ts';
import { Morphology } from '../../engine/morphology/morphology.ts';
import type { BaseTerm, Scan } from '../../engine/scan/findings.ts';
import { scan } from '../../engine/scan/scan.ts';
import { append } from '../../engine/text/tally.ts';
import { readDocument, readPastedText, type SourceText } from '../../formats/documents/document.ts';
import { fileSource } from '../../formats/source.ts';
import { readInflections } from '../../termbase/inflections.ts';
import { readPairs } from '../../termbase/pairs.ts';
import { readTerms } from '../../termbase/terms.ts';
import type { ReaderJob } from '../../threads/reader.ts';
import type { NamedPath } from '../call.ts';

export function scanText(job: ReaderJob, { text, ...direction }: Direction & { text: string }): Scan {
  return scanDocument(job, direction, () => readPastedText(text));
}

export function scanFile(
  job: ReaderJob,
  { file, encoding, ...direction }: Direction & { file: NamedPath; encoding?: string },
): Scan {
  const options = { language: direction.from, encoding, checkpoint: job.checkpoint };
  return scanDocument(job, direction, () => readDocument(fileSource(file.path, file.name), options));
}

function scanDocument(
  { db, letGo, progress: onProgress }: ReaderJob,
  { from, to }: Direction,
  read: () => SourceText,
): Scan {
  onProgress({ stage: 'Reading the document', fraction: null });
  const document = read();
  onProgress({ stage: 'Reading the term base', fraction: null });
  const [terms, pairs, table] = [readTerms(db, from), readPairs(db, from, to), readInflections(db, from)];
  letGo();
  // A term that awaits its translation inflects all the same, so it stands in for its own.
  const paired = new Set(pairs.map((pair) => pair.source));
  for (const { text, concept } of terms)
    if (!paired.has(text)) pairs.push({ source: text, target: text, concept });
  const morphology = new Morphology(pairs, { texts: [document.text], table });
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
