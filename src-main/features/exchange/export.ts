import type { Entry } from '../../core/entry.ts';
import type { ExportChoices, ExportPreview, ExportReport, ImportedFile } from '../../core/exchange.ts';
import { Problem } from '../../core/problem.ts';
import { omegatRows } from '../../formats/write/omegat.ts';
import { rowsOf } from '../../formats/write/rows.ts';
import { headingRowsOf } from '../../formats/write/writer.ts';
import { importedFiles } from '../../termbase/imports/imports.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { NamedPath } from '../call.ts';
import { leftOutWarnings, planExport } from './export-plan.ts';
import { forgetKept, startKeeping } from './kept-exports.ts';
import { formatOf, writeExport } from './write-export.ts';

export interface ExportRequest extends ExportChoices {
  file: NamedPath;
  keepUpdated?: boolean;
}

const PREVIEW_ENTRIES = 20;

export function exportFile(
  ctx: StorageContext,
  { file, keepUpdated, ...choices }: ExportRequest,
): ExportReport {
  if (keepUpdated && formatOf(file.name, choices) === 'termbase')
    throw new Problem(
      'usage',
      'A term base cannot be kept up to date, since its recipient works in it. Choose another format.',
    );
  const report = writeExport(ctx, file, choices);
  if (keepUpdated) {
    startKeeping(ctx, file.path, { ...choices, format: report.format });
    if (!choices.fields)
      report.warnings.push(
        `${file.name} will get every field of the terms that you accept, your name and their sentences included, unless you choose the fields (--fields).`,
      );
  } else if (forgetKept(ctx, file.path)) {
    report.warnings.push(`${file.name} is no longer kept up to date, since this export took its place.`);
  }
  return report;
}

export function previewExport({ db, checkpoint }: StorageContext, choices: ExportChoices): ExportPreview {
  return db.transaction((): ExportPreview => {
    const format = choices.format ?? (choices.layout ? 'xlsx' : 'tbx');
    const plan = planExport(db, choices, format, checkpoint);
    const first: Entry[] = [];
    for (const entry of plan.entries()) if (first.length < PREVIEW_ENTRIES) first.push(entry);
    const shown = { ...plan, entries: () => first };
    const pair = plan.languages.toSorted((a, b) => Number(plan.isSource(b)) - Number(plan.isSource(a)));
    const rows =
      format === 'omegat'
        ? [[pair[0], pair[pair.length - 1], 'comment'], ...omegatRows(shown, plan.isSource)]
        : [...rowsOf(shown)];
    const { concepts, terms, fields } = plan.counts;
    return {
      concepts,
      terms,
      fields,
      rows: concepts > 0 ? rows : [],
      headingRows: headingRowsOf(plan),
      warnings: leftOutWarnings(plan.counts),
    };
  })();
}

export function listImportedFiles({ db }: StorageContext): ImportedFile[] {
  return importedFiles(db);
}
