import { extname } from 'node:path';
import type { Entry } from '../../core/entry.ts';
import type { ExportFilter, ExportFormat, ExportReport } from '../../core/exchange.ts';
import { languagesMatch, matchingLanguages, requireLanguage } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { writeAtomically } from '../../formats/write/atomic-file.ts';
import { writeCsv, writeTsv } from '../../formats/write/delimited.ts';
import { writeOmegat } from '../../formats/write/omegat.ts';
import { writeTbx } from '../../formats/write/tbx.ts';
import type { Pieces, Selection } from '../../formats/write/writer.ts';
import { writeXlsx } from '../../formats/write/xlsx.ts';
import { exportLanguages, selectEntries } from '../../termbase/exchange/selection.ts';
import { countConcepts } from '../../termbase/stats.ts';
import type { StorageJob } from '../../threads/storage/serve-storage.ts';
import type { NamedPath } from '../call.ts';
import { isOpenTermBase } from './own-files.ts';

export interface ExportRequest extends ExportFilter {
  file: NamedPath;
  format?: ExportFormat;
  from?: string;
  to?: string;
}

/** A table's writer goes through the entries twice, first to find its columns. */
const WRITERS: Record<
  ExportFormat,
  { passes: number; write: (selection: Selection, isSource: (tag: string) => boolean) => Pieces }
> = {
  tbx: { passes: 1, write: (selection) => writeTbx(selection, 2) },
  tbx3: { passes: 1, write: (selection) => writeTbx(selection, 3) },
  xlsx: { passes: 2, write: writeXlsx },
  csv: { passes: 2, write: writeCsv },
  tsv: { passes: 2, write: writeTsv },
  omegat: { passes: 1, write: writeOmegat },
};
const BY_EXTENSION: Record<string, ExportFormat | undefined> = {
  '.xlsx': 'xlsx',
  '.csv': 'csv',
  '.tsv': 'tsv',
  '.txt': 'omegat',
  '.tab': 'omegat',
};

export function exportFile(job: StorageJob, request: ExportRequest): ExportReport {
  const { db } = job;
  const {
    file: { path, name },
    from,
    to,
  } = request;
  if (isOpenTermBase(job, path) || extname(name).toLowerCase() === '.termbase') {
    throw new Problem(
      'usage',
      `${name} is the name of a term base, which an export must not replace. Choose another name.`,
    );
  }
  if (to && !from)
    throw new Problem('usage', 'A target language needs a source language. Give --from as well as --to.');
  const format = request.format ?? BY_EXTENSION[extname(name).toLowerCase()] ?? 'tbx';
  const filter = { ...request, languages: from && to ? [from, to] : request.languages };

  // One read transaction, so that another process cannot change the entries between two passes.
  return db.transaction((): ExportReport => {
    const languages = exportLanguages(db, filter, from);
    const sourceTags = matchingLanguages(from ? requireLanguage(from) : (languages[0] ?? ''), languages);
    const isSource = (tag: string): boolean => sourceTags.includes(tag);
    if (format === 'omegat' && !to) requirePair(languages, isSource);
    const { passes, write } = WRITERS[format];
    const total = passes * countConcepts(db);
    let seen = 0;
    let counts = { concepts: 0, terms: 0, withheld: 0, unpaired: 0 };

    const entries = function* (): Generator<Entry> {
      counts = { concepts: 0, terms: 0, withheld: 0, unpaired: 0 };
      for (const { entry, withheld } of selectEntries(db, filter, languages)) {
        job.progress({ stage: `Writing ${name}`, fraction: ++seen / total });
        counts.withheld += withheld;
        if (entry.terms.length === 0) continue;
        if (format === 'omegat' && new Set(entry.terms.map(({ language }) => isSource(language))).size < 2) {
          counts.unpaired++;
          continue;
        }
        counts.concepts++;
        counts.terms += entry.terms.length;
        yield entry;
      }
      if (counts.concepts > 0) return;
      const cause =
        total === 0
          ? 'the term base is empty'
          : request.accepted
            ? 'no accepted entry matches'
            : 'no entry matches your choices';
      throw new Problem('bad-input', `There is nothing to export: ${cause}. No file was written.`);
    };
    writeAtomically(path, name, write({ languages, entries }, isSource));

    const { concepts, terms, withheld, unpaired } = counts;
    const warnings = [
      withheld > 0 &&
        `Deprecated terms left out: ${withheld}. To have them, choose all statuses (--status preferred,admitted,deprecated).`,
      unpaired > 0 &&
        `Entries left out for lack of one of the two languages: ${unpaired}. An OmegaT glossary holds only pairs.`,
    ];
    return { concepts, terms, format, warnings: warnings.filter((warning) => warning !== false) };
  })();
}

function requirePair(languages: string[], isSource: (tag: string) => boolean): void {
  const targets = languages.filter((tag) => !isSource(tag));
  if (targets.every((tag) => targets.every((other) => languagesMatch(tag, other)))) return;
  throw new Problem(
    'ambiguous',
    `An OmegaT glossary holds two languages, and there are ${languages.join(', ')}. Choose two (--from and --to).`,
  );
}
