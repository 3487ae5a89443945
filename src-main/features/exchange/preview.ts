import type { Entry } from '../../core/entry.ts';
import type { ImportKind, ImportPreview } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import { isDingFile, openPublished } from '../../formats/library/published.ts';
import { openGlossary } from '../../formats/open.ts';
import { doubtsAbout, holdsSentences } from '../../formats/plausibility.ts';
import { isQuerySheet } from '../../formats/query-sheet/headings.ts';
import { readTermList as termsOfList, type TermList } from '../../formats/term-list.ts';
import { isTermBaseFile } from '../../termbase/library/links.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { Given } from './calls.ts';
import { editionIn } from './edition-in.ts';
import { sourceOf } from './sources.ts';

const PREVIEW_ENTRIES = 20;
/** Read to learn the file's languages, since its first entries may lack some. */
const SAMPLED_ITEMS = 500;

export function previewImport(
  ctx: StorageContext,
  { source, kind, reference }: { source: Given; kind?: ImportKind; reference?: boolean },
): ImportPreview {
  const bytes = sourceOf(ctx, source);
  const termBase = (kind ?? 'terms') === 'terms' && isTermBaseFile(bytes);
  const whole = termBase
    ? 'Termwright term base'
    : reference && (isDingFile(bytes) ? 'Ding dictionary' : openPublished(bytes) && 'Published reference');
  if (whole)
    return {
      format: whole,
      kind: 'terms',
      whole: true,
      ...(termBase && !reference && { termBase }),
      entries: [],
      languages: [],
      questions: [],
      doubts: [],
      warnings: [],
    };
  const asMemory =
    reference && !source.settings.force ? openGlossary(bytes, source.settings, 'memory') : undefined;
  const glossary =
    asMemory && (kind === 'memory' || (asMemory.questions.length === 0 && holdsSentences(asMemory)))
      ? asMemory
      : openGlossary(bytes, source.settings, kind);
  const doubts: string[] = [];
  const { format, encoding, table, questions, warnings } = glossary;
  const entries: Entry[] = [];
  let items = 0;
  try {
    for (const found of glossary.read()) {
      if ('entry' in found && found.entry.terms.length > 0) entries.push(found.entry);
      if (++items === SAMPLED_ITEMS) break;
    }
    if (questions.length === 0) doubts.push(...doubtsAbout(glossary, bytes.name));
    if (!source.settings.force) questions.push(...doubts);
  } catch (error) {
    if (!(error instanceof Problem && error.code === 'ambiguous')) throw error;
    questions.push(error.message);
  }
  const languages = [...new Set(entries.flatMap(({ terms }) => terms.map(({ language }) => language)))];
  const editionOf =
    glossary.kind === 'terms' && !reference && questions.length === 0
      ? editionIn(ctx.db, glossary)
      : undefined;
  return {
    ...(editionOf && { editionOf: editionOf.name }),
    format,
    kind: glossary.kind,
    encoding,
    table,
    ...(isQuerySheet(table, source.settings) && { querySheet: true }),
    entries: entries.slice(0, PREVIEW_ENTRIES),
    languages,
    questions,
    doubts,
    warnings,
  };
}

export function readTermList(ctx: StorageContext, { source }: { source: Given }): TermList {
  return termsOfList(sourceOf(ctx, source), source.settings);
}
