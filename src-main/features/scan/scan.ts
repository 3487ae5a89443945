import type { Direction } from '../../core/languages.ts';
import { Morphology } from '../../engine/morphology/morphology.ts';
import type { BaseTerm, ReferenceTerm, Scan } from '../../engine/scan/findings.ts';
import { scan } from '../../engine/scan/scan.ts';
import { append } from '../../engine/text/tally.ts';
import { readDocument, readPastedText, type SourceText } from '../../formats/documents/document.ts';
import { fileSource } from '../../formats/source.ts';
import { conceptsWithTerm, readEntry } from '../../termbase/concepts/read.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { readInflections } from '../../termbase/inflections.ts';
import { readPairs } from '../../termbase/pairs.ts';
import { readTerms } from '../../termbase/terms.ts';
import type { ReaderJob } from '../../threads/reader.ts';
import type { NamedPath } from '../call.ts';
import { referencesOf } from '../library/consulted.ts';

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

function scanDocument(job: ReaderJob, { from, to }: Direction, read: () => SourceText): Scan {
  const { db, letGo, progress: onProgress } = job;
  onProgress({ stage: 'Reading the document', fraction: null });
  const document = read();
  onProgress({ stage: 'Reading the term base', fraction: null });
  const [terms, pairs, table] = [readTerms(db, from), readPairs(db, from, to), readInflections(db, from)];
  const references = referencesOf(job, { from, to });
  letGo();
  const referenceTerms: ReferenceTerm[] = [];
  // A dictionary would mark every other word.
  for (const { name, db } of references.filter(({ kind }) => kind === 'terminology')) {
    for (const pair of readPairs(db, from, to)) {
      const { source: text, target: translation, concept } = pair;
      referenceTerms.push({ text, translation, concept, reference: name, deprecated: false });
      pairs.push(pair);
    }
  }
  const dictionaries = references.filter(({ kind }) => kind === 'dictionary');
  // A term that awaits its translation inflects all the same, so it stands in for its own.
  const paired = new Set(pairs.map((pair) => pair.source));
  for (const { text, concept } of terms)
    if (!paired.has(text)) pairs.push({ source: text, target: text, concept });
  const morphology = new Morphology(pairs, { texts: [document.text], table });
  const findings = scan(document.text, terms, {
    baseForms: (word) => morphology.baseWords(word),
    onProgress,
    referenceTerms,
    isOrdinary: (term) => dictionaries.some((dictionary) => isSeldomNoun(dictionary.db, from, term)),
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

function isSeldomNoun(dictionary: ReadHandle, language: string, word: string): boolean {
  const senses = conceptsWithTerm(dictionary, language, word).map((concept) =>
    readEntry(dictionary, concept),
  );
  const nouns = senses.filter((sense) => /noun/i.test(sense?.terms[0].partOfSpeech ?? 'noun'));
  return nouns.length < senses.length / 2;
}

function usableTerms(terms: readonly BaseTerm[]): (concepts: readonly number[]) => string[] {
  const byConcept = new Map<number, string[]>();
  for (const { concept, text, deprecated } of terms) if (!deprecated) append(byConcept, concept, text);
  return (concepts) => [...new Set(concepts.flatMap((concept) => byConcept.get(concept) ?? []))];
}
