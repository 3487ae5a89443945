import type { Entry } from '../../core/entry.ts';
import type { ImportKind, ImportPreview } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import { openPublished } from '../../formats/library/published.ts';
import { openGlossary } from '../../formats/open.ts';
import { doubtsAbout } from '../../formats/plausibility.ts';
import { readTermList as termsOfList, type TermList } from '../../formats/term-list.ts';
import { isTermBaseFile } from '../../termbase/library/links.ts';
import type { StorageJob } from '../../threads/storage/serve-storage.ts';
import type { Given } from './calls.ts';
import { sourceOf } from './sources.ts';

const PREVIEW_ENTRIES = 20;
/** Read to learn the file's languages, since its first entries may lack some. */
const SAMPLED_ITEMS = 500;

export function previewImport(
  job: StorageJob,
  { source, kind, reference }: { source: Given; kind?: ImportKind; reference?: boolean },
): ImportPreview {
  const bytes = sourceOf(job, source);
  const whole =
    reference &&
    (isTermBaseFile(bytes) ? 'Termwright term base' : openPublished(bytes) && 'Published reference');
  if (whole)
    return {
      format: whole,
      kind: 'terms',
      whole: true,
      entries: [],
      languages: [],
      questions: [],
      doubts: [],
      warnings: [],
    };
  const glossary = openGlossary(bytes, source.settings, kind);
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
  return {
    format,
    kind: glossary.kind,
    encoding,
    table,
    entries: entries.slice(0, PREVIEW_ENTRIES),
    languages,
    questions,
    doubts,
    warnings,
  };
}

export function readTermList(job: StorageJob, { source }: { source: Given }): TermList {
  return termsOfList(sourceOf(job, source), source.settings);
}
