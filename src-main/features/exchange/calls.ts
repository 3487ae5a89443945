/** Getting terms in and out: preview, import, export and term lists. */
import { z } from 'zod';
import {
  CELL_MARKS,
  COLUMN_ROLES,
  EXPORT_FIELDS,
  EXPORT_FORMATS,
  type ReadSettings,
} from '../../core/exchange.ts';
import { SIDES } from '../../core/merging.ts';
import { calls, fileToken, language, type NamedPath, nothing, steps } from '../call.ts';

const MAX_FILES = 1000;
const shortText = z.string().max(200);
const split = z.array(z.enum(CELL_MARKS)).optional();
const column = z.strictObject({ role: z.enum(COLUMN_ROLES), language: language.optional(), split });

/** See ReadSettings. */
const settings = {
  encoding: shortText.optional(),
  delimiter: shortText.optional(),
  sheet: shortText.optional(),
  headerRow: z.int().min(0).optional(),
  columns: z.array(z.union([column, shortText])).optional(),
  from: language.optional(),
  to: language.optional(),
  split,
  unconfirmed: z.boolean().optional(),
  force: z.boolean().optional(),
};

/** A file, or bytes that were pasted or downloaded, with the user's corrections. */
export interface Given {
  content: NamedPath | { name: string; bytes: Uint8Array };
  settings: ReadSettings;
}

/** A granted file, or rows pasted from a spreadsheet, with the user's corrections. */
export const source = z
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

const fileName = z.string().max(1000).optional();

/** See ExportChoices. */
const choices = {
  /** Left out, it follows the file's extension, and is TBX-Basic version 2 for any other. */
  format: z.enum(EXPORT_FORMATS).optional(),
  /** The language to write first. With `to`, only that pair is written. */
  from: language.optional(),
  to: language.optional(),
  languages: z.array(language).min(1).optional(),
  exactLanguages: z.boolean().optional(),
  concepts: z.array(z.int().positive()).optional(),
  accepted: z.boolean().optional(),
  statuses: z
    .array(z.enum(['preferred', 'admitted', 'deprecated']))
    .min(1)
    .optional(),
  subject: z.string().optional(),
  since: z.iso.date().optional(),
  until: z.iso.date().optional(),
  import: fileName,
  fields: z.array(z.enum(EXPORT_FIELDS)).optional(),
  layout: fileName,
};

export const exchangeCalls = {
  ...calls('storage', () => import('./preview.ts'), {
    /** Reads the start of a file. Call it again after each correction. `reference` previews it for `addReference`. */
    previewImport: z.strictObject({ source, kind, reference: z.boolean().optional() }),
    /** The terms of a list, in order: one a line, or those in the `from` language of a table or term base file. */
    readTermList: z.strictObject({ source }),
  }),
  ...calls('storage', () => import('./import.ts'), {
    /**
     * All sources or none, as one step to undo. An inflection table takes its language from `from`. A term base is
     * merged, and `update` names the import of which the one source is a new edition. See Choices.
     */
    importFiles: z.strictObject({
      sources: z.array(source).min(1).max(MAX_FILES),
      kind,
      update: fileName,
      choices: z.record(z.string(), z.enum(SIDES)).optional(),
      prefer: z.enum(SIDES).optional(),
      dryRun: z.boolean().optional(),
    }),
  }),
  ...calls('storage', () => import('./export.ts'), {
    /** With `keepUpdated`, the file is written again after each change to the entries. */
    exportFile: z.strictObject({ file: fileToken, ...choices, keepUpdated: z.boolean().optional() }),
    /** What `exportFile` would write: the counts and the first rows. */
    previewExport: z.strictObject(choices),
    /** The files that entries came from, which `import` and `layout` name. */
    listImportedFiles: nothing,
  }),
  ...calls('storage', () => import('./kept-exports.ts'), {
    listKeptExports: nothing,
    /** Leaves the file as it is, and returns those that are still kept. */
    stopKeepingExport: z.union([z.strictObject({ id: shortText }), z.strictObject({ file: fileToken })]),
  }),
};

export const exchangeSteps = {
  ...steps('storage', () => import('./import.ts'), 'importFiles', 'checkImportable'),
  ...steps('storage', () => import('./kept-exports.ts'), 'afterChange'),
};
