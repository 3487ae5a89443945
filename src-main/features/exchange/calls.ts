/** Getting terms in and out: preview, import, export and term lists. */
import { z } from 'zod';
import { COLUMN_ROLES, EXPORT_FORMATS, type ReadSettings } from '../../core/exchange.ts';
import { calls, fileToken, language, type NamedPath, steps } from '../call.ts';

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

/** A file, or bytes that were pasted or downloaded, with the user's corrections. */
export interface Given {
  content: NamedPath | { name: string; bytes: Uint8Array };
  settings: ReadSettings;
}

/** A granted file, or rows pasted from a spreadsheet, with the user's corrections. */
const source = z
  .union([
    z.strictObject({ file: fileToken, ...settings }),
    z.strictObject({ text: z.string(), ...settings }),
  ])
  .transform((given): Given => {
    if ('file' in given) {
      const { file, ...settings } = given;
      return { content: file, settings };
    }
    const { text, ...settings } = given;
    return {
      content: { name: 'The pasted text', bytes: new TextEncoder().encode(text) },
      settings: { ...settings, encoding: 'utf-8' },
    };
  });
export type ImportSource = z.input<typeof source>;

/** Left out, it is told from the file: XLIFF is a memory, and rows of lemma, form and features are inflections. */
const kind = z.enum(['terms', 'memory', 'inflections']).optional();

export const exchangeCalls = {
  ...calls('storage', () => import('./preview.ts'), {
    /** Reads the start of a file. Call it again after each correction. */
    previewImport: z.strictObject({ source, kind }),
    /** The terms of a list, in order: one a line, or those in the `from` language of a table or term base file. */
    readTermList: z.strictObject({ source }),
  }),
  ...calls('storage', () => import('./import.ts'), {
    /** All sources or none, as one step to undo. An inflection table takes its language from `from`. */
    importFiles: z.strictObject({
      sources: z.array(source).min(1).max(MAX_FILES),
      kind,
      dryRun: z.boolean().optional(),
    }),
  }),
  ...calls('storage', () => import('./export.ts'), {
    exportFile: z.strictObject({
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
  }),
};

export const exchangeSteps = steps('storage', () => import('./import.ts'), 'importFiles', 'checkImportable');
