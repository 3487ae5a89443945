/** Getting terms in and out: preview, import, export, public term bases and term lists. */
import { z } from 'zod';
import {
  COLUMN_ROLES,
  EXPORT_FORMATS,
  type ExportReport,
  type ImportPreview,
  type ImportReport,
  type PublicTermBase,
} from '../../core/exchange.ts';
import { fileToken, language, nothing, returns } from './call.ts';

const MAX_FILES = 1000;
const shortText = z.string().max(200);
const column = z.strictObject({ role: z.enum(COLUMN_ROLES), language: language.optional() });

/** See ReadSettings. */
const settings = {
  encoding: shortText.optional(),
  delimiter: shortText.optional(),
  sheet: shortText.optional(),
  headerRow: z.int().min(0).optional(),
  columns: z.array(z.union([column, shortText])).optional(),
  from: language.optional(),
  to: language.optional(),
};

/** A granted file, or rows pasted from a spreadsheet, with the user's corrections. */
const source = z.union([
  z.strictObject({ file: fileToken, ...settings }),
  z.strictObject({ text: z.string(), ...settings }),
]);
export type ImportSource = z.infer<typeof source>;

/** Left out, it is told from the file: XLIFF is a memory, and rows of lemma, form and features are inflections. */
const kind = z.enum(['terms', 'memory', 'inflections']).optional();

export const exchangeCalls = {
  /** Reads the start of a file. Call it again after each correction. */
  previewImport: returns<ImportPreview>().from(z.strictObject({ source, kind })),

  /** All sources or none, as one step to undo. An inflection table takes its language from `from`. */
  importFiles: returns<ImportReport>().from(
    z.strictObject({ sources: z.array(source).min(1).max(MAX_FILES), kind, dryRun: z.boolean().optional() }),
  ),

  exportFile: returns<ExportReport>().from(
    z.strictObject({
      file: fileToken,
      /** Left out, it follows the file's extension, and is TBX-Basic version 2 for any other. */
      format: z.enum(EXPORT_FORMATS).optional(),
      /** The language to write first. With `to`, only that pair is written. */
      from: language.optional(),
      to: language.optional(),
      // See ExportFilter.
      languages: z.array(language).min(1).optional(),
      accepted: z.boolean().optional(),
      statuses: z
        .array(z.enum(['preferred', 'admitted', 'deprecated']))
        .min(1)
        .optional(),
      subject: z.string().optional(),
      since: z.iso.date().optional(),
      until: z.iso.date().optional(),
    }),
  ),

  publicTermBases: returns<PublicTermBase[]>().from(nothing),

  /** Downloads, checks and imports one of them: the only call that uses the network. */
  importPublicTermBase: returns<ImportReport>().from(z.strictObject({ id: shortText })),

  /** The terms of a list, in order: one a line, or those in the `from` language of a table or term base file. */
  readTermList: returns<{ terms: string[]; warnings: string[] }>().from(z.strictObject({ source })),
};
