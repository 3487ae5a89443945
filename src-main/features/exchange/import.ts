/** An import: every file is read and stored in one transaction, so a fault in the last leaves no trace of the first. */
import type { ImportKind, ImportReport } from '../../core/exchange.ts';
import { languagesMatch, requireLanguage } from '../../core/languages.ts';
import { isTooLong } from '../../core/limits.ts';
import { Problem } from '../../core/problem.ts';
import type { FoundEntry, Glossary } from '../../formats/glossary.ts';
import { openGlossary } from '../../formats/open.ts';
import { doubtsAbout } from '../../formats/plausibility.ts';
import { recordImport } from '../../termbase/exchange/imports.ts';
import type { Change } from '../../termbase/history/change.ts';
import { addInflection } from '../../termbase/inflections.ts';
import type { StorageJob } from '../../threads/storage/serve-storage.ts';
import type { Given } from './calls.ts';
import { sourceOf } from './sources.ts';
import { takeSegments } from './take-segments.ts';
import { takeTerms } from './take-terms.ts';
import { Tally } from './tally.ts';

export interface ImportRequest {
  sources: Given[];
  kind?: ImportKind;
  dryRun?: boolean;
}

export function importFiles(job: StorageJob, { sources, kind, dryRun = false }: ImportRequest): ImportReport {
  if (!dryRun) job.refuseSample();
  let stage = 'Looking at the file';
  let done: number | null = null;
  let total = 0;
  const onRead = (bytes: number): void =>
    job.progress({ stage, fraction: done === null ? null : Math.min(1, (done += bytes) / total) });
  // All files are looked at first, so that a question about the last does not come after minutes of work.
  const opened = sources.map((given) => {
    const source = sourceOf(job, given, onRead);
    total += source.size;
    const glossary = openGlossary(source, given.settings, kind);
    if (glossary.questions.length > 0) throw new Problem('ambiguous', glossary.questions.join(' '));
    const doubts = given.settings.force ? [] : doubtsAbout(glossary, source.name);
    if (doubts.length > 0) throw new Problem('ambiguous', doubts.join(' '));
    return { given, glossary };
  });

  const tally = new Tally(dryRun);
  const label = `Import ${sources.length === 1 ? sources[0].content.name : `${sources.length} files`}`;
  return job.change({ kind: 'import', label, dryRun, claims: true }, (change) => {
    done = 0;
    for (const { given, glossary } of opened) {
      stage = `Importing ${given.content.name}`;
      tally.prefix = sources.length > 1 ? `${given.content.name}, ` : '';
      importFile(job, change, given, glossary, tally);
    }
    job.progress({ stage: 'Saving', fraction: 1 });
    return { ...tally.report, change: dryRun ? null : change.undoable };
  });
}

/** Lets a download be refused before it starts. */
export function checkImportable(job: StorageJob): void {
  job.refuseSample();
  job.store.prepareToWrite();
}

function importFile(
  job: StorageJob,
  change: Change,
  { content: { name }, settings }: Given,
  glossary: Glossary,
  tally: Tally,
): void {
  const { report } = tally;
  const before = { taken: tally.taken, skipped: report.skipped.length };
  const languages = new Set<string>();
  const entries = function* (): Generator<FoundEntry> {
    for (const found of glossary.read()) {
      job.checkpoint();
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
    const concepts = takeTerms(change, entries(), tally);
    if (concepts.length > 0) recordImport(change, name, concepts, glossary.layout);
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
