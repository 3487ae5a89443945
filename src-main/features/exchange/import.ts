/** An import: every file is read and stored in one transaction, so a fault in the last leaves no trace of the first. */
import type { ImportKind, ImportReport } from '../../core/exchange.ts';
import { languagesMatch, requireLanguage } from '../../core/languages.ts';
import { isTooLong } from '../../core/limits.ts';
import type { Choices } from '../../core/merging.ts';
import { Problem } from '../../core/problem.ts';
import type { FoundEntry, Glossary } from '../../formats/glossary.ts';
import { openGlossary } from '../../formats/open.ts';
import { doubtsAbout } from '../../formats/plausibility.ts';
import { isQuerySheet } from '../../formats/query-sheet/headings.ts';
import type { Cells } from '../../formats/table/layout.ts';
import type { Change } from '../../termbase/history/change.ts';
import { type Import, readImports, requireImport } from '../../termbase/imports/imports.ts';
import { Recorder } from '../../termbase/imports/recorder.ts';
import { addInflection } from '../../termbase/inflections.ts';
import { isTermBaseFile, withCopyOf } from '../../termbase/library/links.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { NamedPath } from '../call.ts';
import type { Given } from './calls.ts';
import { editionIn } from './edition-in.ts';
import { sourceOf } from './sources.ts';
import { takeCopy } from './take-copy.ts';
import { type Edition, takeEdition } from './take-edition.ts';
import { takeSegments } from './take-segments.ts';
import { storable, takeTerms } from './take-terms.ts';
import { Tally } from './tally.ts';

export interface ImportRequest extends Choices {
  sources: Given[];
  /** The imported file of which the one source is a new edition. */
  update?: string;
  kind?: ImportKind;
  dryRun?: boolean;
}

export function importFiles(ctx: StorageContext, request: ImportRequest): ImportReport {
  const { sources, update, choices, prefer, dryRun = false } = request;
  if (!dryRun) ctx.refuseSample();
  const [{ content }] = sources;
  const isOne = sources.length === 1 && (request.kind ?? 'terms') === 'terms';
  if (isOne && update === undefined && 'path' in content && isTermBaseFile(sourceOf(ctx, sources[0])))
    return mergeCopy(ctx, content, request);
  if (update !== undefined && !isOne)
    throw new Problem(
      'usage',
      'A new edition is one glossary. Choose one file, and import any others apart.',
    );
  const kind = update === undefined ? request.kind : 'terms';
  let stage = 'Looking at the file';
  let done: number | null = null;
  let total = 0;
  const onRead = (bytes: number): void =>
    ctx.progress({ stage, fraction: done === null ? null : Math.min(1, (done += bytes) / total) });
  // All files are looked at first, so that a question about the last does not come after minutes of work.
  const opened = sources.map((given) => {
    const source = sourceOf(ctx, given, onRead);
    total += source.size;
    const glossary = openGlossary(source, given.settings, kind);
    if (isQuerySheet(glossary.table, given.settings))
      throw new Problem(
        'ambiguous',
        `${source.name} is a query sheet, not a glossary. Read it as the client’s answers (--answers).`,
      );
    if (glossary.questions.length > 0) throw new Problem('ambiguous', glossary.questions.join(' '));
    const doubts = given.settings.force ? [] : doubtsAbout(glossary, source.name);
    if (doubts.length > 0) throw new Problem('ambiguous', doubts.join(' '));
    return { given, glossary };
  });

  const tally = new Tally(dryRun);
  const label =
    update === undefined
      ? `Import ${sources.length === 1 ? content.name : `${sources.length} files`}`
      : `Take ${content.name} as the new edition`;
  return ctx.change({ kind: 'import', label, dryRun, claims: true }, (change) => {
    done = 0;
    for (const { given, glossary } of opened) {
      stage = `Importing ${given.content.name}`;
      tally.prefix = sources.length > 1 ? `${given.content.name}, ` : '';
      const earlier = update === undefined ? undefined : requireImport(change.db, update);
      importFile(ctx, change, given, glossary, tally, earlier && { earlier, choices, prefer });
    }
    ctx.progress({ stage: 'Saving', fraction: 1 });
    const isIdle =
      update === undefined && !tally.hasAltered && opened.every(({ glossary }) => glossary.kind === 'terms');
    return { ...tally.report, change: dryRun || isIdle ? null : change.undoable };
  });
}

function mergeCopy(
  ctx: StorageContext,
  file: NamedPath,
  { choices, prefer, dryRun = false }: ImportRequest,
): ImportReport {
  const [tally, { name }] = [new Tally(dryRun), file];
  const onProgress = (fraction: number): void => ctx.progress({ stage: `Merging ${name}`, fraction });
  return withCopyOf(ctx.store.profile.library, file, (db) =>
    ctx.change({ kind: 'merge', label: `Merge ${name}`, dryRun }, (change) => {
      takeCopy(change, { db, name, choices, prefer, onProgress }, tally);
      return { ...tally.report, change: dryRun ? null : change.undoable };
    }),
  );
}

function overlapWarnings(name: string, conflicts: number, editionOf?: Import): string[] {
  const count = conflicts === 1 ? '1 term' : `${conflicts} terms`;
  const sentences = [
    conflicts > 0 &&
      `${name} translates ${count} otherwise than the term base does. Both wordings now stand, and Verify accepts either.`,
    editionOf
      ? `If ${name} is a new edition of ${editionOf.name}, undo this import and take it as that (--update "${editionOf.name}"), so that it replaces the old one.`
      : conflicts > 0 && 'Mark the wrong one as "do not use" in its entry.',
  ].filter(Boolean);
  return sentences.length > 0 ? [sentences.join(' ')] : [];
}

/** Lets a download be refused before it starts. */
export function checkImportable(ctx: StorageContext): void {
  ctx.refuseSample();
  ctx.store.prepareToWrite();
}

function importFile(
  ctx: StorageContext,
  change: Change,
  { content, settings }: Given,
  glossary: Glossary,
  tally: Tally,
  edition?: Pick<Edition, 'earlier' | 'choices' | 'prefer'>,
): void {
  const [{ name }, { report }] = [content, tally];
  const loose: Cells[] = [];
  const before = { taken: tally.taken, skipped: report.skipped.length };
  const languages = new Set<string>();
  const entries = function* (): Generator<FoundEntry> {
    for (const found of glossary.read(
      glossary.kind === 'terms' ? (rows) => rows.forEach((row) => loose.push(row)) : undefined,
    )) {
      ctx.checkpoint();
      if ('reason' in found) tally.skip(found);
      else if ('entry' in found) {
        for (const { language } of found.entry.terms) languages.add(language);
        yield found;
      } else if (isTooLong(found.inflection.lemma) || isTooLong(found.inflection.form)) {
        tally.skip({ where: found.where, reason: 'it is too long to be a word' });
      } else {
        tally.taken++;
        if (addInflection(change, settings.from ?? '', found.inflection)) report.inflections++;
        else tally.merge({ where: found.where, reason: 'the term base has this form already' });
      }
    }
  };
  if (glossary.kind === 'memory') takeSegments(change, entries(), tally, name, settings);
  else {
    const recorder = new Recorder(change, content);
    const terms = storable(entries(), recorder, tally);
    const editionOf = edition || glossary.kind !== 'terms' ? undefined : editionIn(change.db, glossary);
    const conflicts = report.conflictCount ?? 0;
    if (edition)
      takeEdition(change, terms, recorder, tally, {
        ...edition,
        loose,
        force: settings.force,
        checkpoint: ctx.checkpoint,
      });
    else takeTerms(change, terms, recorder, tally);
    recorder.addLoose(loose);
    if (edition) recorder.replace(edition.earlier, glossary.layout);
    else recorder.finish(glossary.layout);
    const met = (report.conflictCount ?? 0) - conflicts;
    // A file that has only grown has taken the place of the earlier one already.
    const earlier = readImports(change.db).find(
      ({ id, firstEdition }) => firstEdition === editionOf?.firstEdition && (met > 0 || id === editionOf.id),
    );
    if (!edition && tally.hasAltered) report.warnings.push(...overlapWarnings(name, met, earlier));
  }

  report.warnings.push(...glossary.warnings);
  const held = [...languages];
  const firstSkipped = report.skipped.at(before.skipped);
  if (tally.taken === before.taken && firstSkipped) {
    const found = held.length > 0 ? ` Its languages are ${held.join(', ')}.` : '';
    throw new Problem(
      'bad-input',
      `Nothing in ${name} can be imported (${firstSkipped.where}: ${firstSkipped.reason}).${found}`,
    );
  }
  if (tally.taken === before.taken && edition)
    throw new Problem('bad-input', `${name} holds no entries, so it is no new edition. Choose another file.`);
  if (tally.taken === before.taken) report.warnings.push(`${name} holds no entries.`);
  else if (glossary.kind === 'terms') {
    const missing = [settings.from, settings.to].filter(
      (asked) => asked && !held.some((tag) => languagesMatch(requireLanguage(asked), tag)),
    );
    if (missing.length > 0 || held.length === 1) {
      report.warnings.push(
        `${name} has terms in ${held.join(', ')} only${missing.length > 0 ? `, and none in ${missing.join(' or ')}` : ''}.`,
      );
    }
  }
}
