import { extname } from 'node:path';
import type { Entry } from '../../core/entry.ts';
import type { ExportChoices, ExportFormat, ExportReport } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import { writeAtomically } from '../../formats/write/atomic-file.ts';
import { writeCsv, writeTsv } from '../../formats/write/delimited.ts';
import { writeOmegat } from '../../formats/write/omegat.ts';
import { writeTbx } from '../../formats/write/tbx.ts';
import type { Pieces } from '../../formats/write/writer.ts';
import { writeXlsx } from '../../formats/write/xlsx.ts';
import { copyForSending, mayBeReplaced } from '../../termbase/exchange/copy-for-sending.ts';
import type { ReadHandle } from '../../termbase/handle.ts';
import { countConcepts } from '../../termbase/stats.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { NamedPath } from '../call.ts';
import { type Counts, leftOutWarnings, type Plan, planExport } from './export-plan.ts';
import { isOpenTermBase } from './own-files.ts';

/** A table's writer goes through the entries twice, first to find its columns. */
const WRITERS: Record<
  ExportFormat,
  {
    passes: number;
    write: (selection: Plan, isSource: (tag: string) => boolean, db: ReadHandle) => Pieces;
  }
> = {
  tbx: { passes: 1, write: (selection) => writeTbx(selection, 2) },
  tbx3: { passes: 1, write: (selection) => writeTbx(selection, 3) },
  xlsx: { passes: 2, write: writeXlsx },
  csv: { passes: 2, write: writeCsv },
  tsv: { passes: 2, write: writeTsv },
  omegat: { passes: 1, write: writeOmegat },
  termbase: { passes: 1, write: ({ entries, extent }, _, db) => [copyForSending(db, entries(), extent)] },
};
const BY_EXTENSION: Record<string, ExportFormat | undefined> = {
  '.xlsx': 'xlsx',
  '.csv': 'csv',
  '.tsv': 'tsv',
  '.txt': 'omegat',
  '.tab': 'omegat',
  '.termbase': 'termbase',
};

export function formatOf(name: string, { format }: ExportChoices): ExportFormat {
  return format ?? BY_EXTENSION[extname(name).toLowerCase()] ?? 'tbx';
}

/** `watch` sees the file's pieces on their way, and may throw to keep the old file. */
export function writeExport(
  ctx: StorageContext,
  { path, name }: NamedPath,
  choices: ExportChoices,
  watch = (pieces: Pieces): Pieces => pieces,
): ExportReport {
  const { db } = ctx;
  const format = formatOf(name, choices);
  const isForTermBase = format === 'termbase' || formatOf(name, {}) === 'termbase';
  if (isOpenTermBase(ctx, path) || (isForTermBase && (format !== 'termbase' || !mayBeReplaced(path)))) {
    throw new Problem(
      'usage',
      `${name} is the name of a term base, which an export must not replace. Choose another name.`,
    );
  }

  // One read transaction, so that another process cannot change the entries between two passes.
  return db.transaction((): ExportReport => {
    const { passes, write } = WRITERS[format];
    const total = (choices.layout ? 1 : passes) * countConcepts(db);
    let seen = 0;
    const plan = planExport(db, choices, format, () =>
      ctx.progress({ stage: `Writing ${name}`, fraction: ++seen / total }),
    );
    const entries = function* (): Generator<Entry> {
      yield* plan.entries();
      if (plan.counts.concepts > 0) return;
      const cause =
        total === 0
          ? 'the term base is empty'
          : choices.accepted
            ? 'no accepted entry matches'
            : 'no entry matches your choices';
      throw new Problem('bad-input', `There is nothing to export: ${cause}. No file was written.`);
    };
    writeAtomically(path, name, watch(write({ ...plan, entries }, plan.isSource, db)));
    const { concepts, terms } = plan.counts;
    const warnings = [
      ...leftOutWarnings(plan.counts),
      ...(choices.fields ? [] : privacyWarning(name, plan.counts, format, choices)),
    ];
    return { concepts, terms, format, warnings };
  })();
}

function privacyWarning(
  name: string,
  { fields }: Counts,
  format: ExportFormat,
  { layout }: ExportChoices,
): string[] {
  const inEntries = (count: number): string => `in ${count} ${count === 1 ? 'entry' : 'entries'}`;
  const held = [
    fields.sentences && `sentences from your own documents (${inEntries(fields.sentences)})`,
    fields.names && `the names of those who accepted or changed terms (${inEntries(fields.names)})`,
  ].filter(Boolean);
  if (held.length === 0) return [];
  // These have no place for every field.
  const holds = format === 'omegat' || layout ? 'may hold' : 'holds';
  return [
    `${name} ${holds} ${held.join(' and ')}. To leave them out, choose the fields (--fields terms,definition,note,status).`,
  ];
}
