import { awaitingOf } from '../../core/awaiting.ts';
import { type Direction, languagesMatch } from '../../core/languages.ts';
import type { BaseTerm } from '../../engine/matching/terms/term.ts';
import type { Finding, Scan, ScannedFile, ScannedTerm } from '../../engine/scan/findings.ts';
import { scan } from '../../engine/scan/scan.ts';
import { consult, type Consulted, Stock } from '../../engine/scan/stock.ts';
import { append } from '../../engine/text/tally.ts';
import { readPastedText, type SourceText } from '../../formats/documents/document.ts';
import { readFiles } from '../../formats/documents/files.ts';
import { readEntry } from '../../termbase/concepts/read.ts';
import { readSoughtTerms } from '../../termbase/sought-terms.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { readInflections } from '../../termbase/inflections.ts';
import { readPart, requireJob } from '../../termbase/jobs.ts';
import { readPairs } from '../../termbase/pairs.ts';
import { readIgnored } from '../../termbase/queue/ignored.ts';
import { readWaiting } from '../../termbase/queue/waiting.ts';
import { readTerms } from '../../termbase/terms.ts';
import type { ReaderContext } from '../../threads/reader.ts';
import type { NamedPath } from '../call.ts';
import { type OpenReference, referencesOf, referenceWarnings } from '../library/consulted.ts';
import { markOf, indexReferences } from '../training/references.ts';
import { rememberedIn } from './remembered.ts';

export function scanText(ctx: ReaderContext, { text, ...direction }: Direction & { text: string }): Scan {
  return scanDocument(ctx, direction, { ...readPastedText(text), files: [] });
}

export function scanFile(
  ctx: ReaderContext,
  { file, ...rest }: Direction & { file: NamedPath; encoding?: string },
): Promise<Scan> {
  return scanFiles(ctx, { ...rest, files: [file] });
}

export async function scanFiles(
  ctx: ReaderContext,
  { files, encoding, ...direction }: Direction & { files: NamedPath[]; encoding?: string },
): Promise<Scan> {
  ctx.letGo();
  const document = await readFiles(
    files,
    { language: direction.from, to: direction.to, encoding, checkpoint: ctx.checkpoint },
    ctx.progress,
  );
  ctx.takeHold();
  return scanDocument(ctx, direction, document);
}

export function scanJob(ctx: ReaderContext, { id, ...direction }: Direction & { id: number }): Scan | null {
  const text = readPart<string>(ctx.db, requireJob(ctx.db, id).id, 'text');
  if (text === undefined) return null;
  const [files, warnings] = [
    readPart<ScannedFile[]>(ctx.db, id, 'files'),
    readPart<string[]>(ctx.db, id, 'warnings'),
  ];
  return scanDocument(ctx, direction, { text, files: files ?? [], warnings: warnings ?? [] });
}

/** The text is scanned again after each change to the term base, and the references seldom change with it. */
let last: { key: string; consulted: Consulted } | undefined;

function consultedOf(references: readonly OpenReference[], direction: Direction): Consulted {
  const key = JSON.stringify([direction, markOf(references), references.map(({ name }) => name)]);
  if (last?.key !== key)
    last = { key, consulted: consult(indexReferences(references, direction), direction.from) };
  return last.consulted;
}

function scanDocument(
  ctx: ReaderContext,
  { from, to }: Direction,
  document: SourceText & { files: ScannedFile[] },
): Scan {
  const { db, letGo, progress: onProgress } = ctx;
  onProgress({ stage: 'Reading the term base', fraction: null });
  const [terms, pairs, table] = [
    readSoughtTerms(db, from),
    readPairs(db, from, to),
    readInflections(db, from),
  ];
  const [ignored, queued] = [readIgnored(db, from), readWaiting(db, { from, to }).map(({ term }) => term)];
  const references = referencesOf(ctx, { from, to });
  const warnings = [...document.warnings, ...referenceWarnings(ctx, { from, to })];
  const remembering = rememberedIn(ctx, { from, to }, references);
  letGo();
  const consulted = consultedOf(references, { from, to });
  const remembered = remembering();
  const own = new Stock(terms, {
    language: from,
    pairs,
    table,
    texts: [document.text],
    references: consulted,
  });
  const findings = scan(document.text, own, { consulted, ignored, queued, remembered, onProgress });

  const concepts = findings.known.flatMap((term) => term.concepts);
  const [sources, targets] = [from, to].map((language) => usableTerms(readTerms(db, language, concepts)));
  const known = findings.known.map((term) => ({
    ...term,
    translations: targets(term.concepts),
    instead: term.deprecated ? sources(term.concepts) : [],
    ...awaitingIn(db, term.concepts, to),
  }));
  if (document.files.length > 1)
    for (const each of [...known, ...findings.unknown]) nameFiles(each, document.files);
  return { ...document, ...findings, known, warnings, documentWarnings: document.warnings };
}

function nameFiles(finding: Finding, files: readonly ScannedFile[]): void {
  const using = new Set(finding.spans.map(([at]) => files.findLast(({ start }) => start <= at)));
  finding.files = files.filter((file) => using.has(file)).map(({ name }) => name);
}

function awaitingIn(db: ReadHandle, concepts: readonly number[], to: string): Pick<ScannedTerm, 'awaiting'> {
  for (const term of concepts.flatMap((concept) => readEntry(db, concept)?.terms ?? [])) {
    const note = awaitingOf(term);
    if (note !== undefined && term.status !== 'deprecated' && languagesMatch(term.language, to))
      return { awaiting: { translation: term.text, note } };
  }
  return {};
}

function usableTerms(terms: readonly BaseTerm[]): (concepts: readonly number[]) => string[] {
  const byConcept = new Map<number, string[]>();
  for (const { concept, text, deprecated } of terms) if (!deprecated) append(byConcept, concept, text);
  return (concepts) => [...new Set(concepts.flatMap((concept) => byConcept.get(concept) ?? []))];
}
