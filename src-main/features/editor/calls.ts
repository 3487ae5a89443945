import { z } from 'zod';
import { MAX_TEXT_LENGTH } from '../../core/limits.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { calls, direction, language, nothing } from '../call.ts';
import type { Undoable } from '../decisions/calls.ts';

export interface SavedEntry extends Undoable {
  entry: StoredEntry;
}

export interface BulkResult extends Undoable {
  entries: number;
}

const id = z.int().positive();
const text = z.string().max(MAX_TEXT_LENGTH);
const status = z.enum(['preferred', 'admitted', 'deprecated']);
const origin = z.enum(['imported', 'typed', 'accepted']);
const fields = z.array(z.object({ name: text, value: text })).optional();
const page = { offset: z.int().min(0).default(0), limit: z.int().min(0).max(1000).default(100) };

const entry = z.object({
  externalId: text.optional(),
  subject: text.optional(),
  definition: text.optional(),
  note: text.optional(),
  definitions: z.record(language, text).optional(),
  fields,
  terms: z.array(
    z.object({
      language,
      text: z.string(),
      status: status.optional(),
      origin: origin.optional(),
      partOfSpeech: text.optional(),
      gender: text.optional(),
      context: text.optional(),
      source: text.optional(),
      note: text.optional(),
      fields,
      acceptance: z.object({ by: text, at: text, evidence: text.optional() }).optional(),
    }),
  ),
});

const query = {
  ...direction,
  query: z.string().optional(),
  subject: text.optional(),
  status: status.optional(),
  origin: origin.optional(),
  lacking: language.optional(),
  sort: z.enum(['source', 'target', 'subject', 'changed', 'added']).optional(),
  descending: z.boolean().optional(),
};

/** The entries named, or all that a query matches. */
const selection = z.union([z.array(id), z.strictObject(query)]);

export const editorCalls = {
  ...calls('browsing', () => import('./browsing.ts'), {
    /** Search forgives case, accents and typos, and finds parts of words and imported ids. Any offset is as quick as the first. */
    listEntries: z.strictObject({ ...query, ...page }),
    listSubjects: nothing,
    /** Null where it does not exist, or no longer does. */
    getEntry: z.strictObject({ id }),
    /** Entries that share a term, in any spelling. The surest groups come first. */
    findDuplicates: z.strictObject({ ...direction, ...page }),
    /** Newest first. Deleted entries have a history too. */
    entryHistory: z.strictObject({ id }),
  }),
  ...calls('storage', () => import('./editing.ts'), {
    /**
     * Without `id`, adds an entry. With the `changedAt` of the copy that was edited, a save is refused where the
     * entry has changed since. New terms count as typed.
     */
    saveEntry: z.strictObject({ id: id.optional(), changedAt: z.string().max(64).optional(), entry }),
    deleteEntries: z.strictObject({ selection }),
    /** An empty subject removes it. */
    setSubject: z.strictObject({ selection, subject: text }),
    /** For every term in `language`. Null removes the status. */
    setStatus: z.strictObject({ selection, language, status: status.nullable() }),
    /** Into the first of `ids`. Where two differ in a field, the other value is kept as an extra field. */
    mergeEntries: z.strictObject({ ids: z.array(id).min(2) }),
    /** Makes the entry again what `change` left it as. That is a change of its own. */
    restoreEntry: z.strictObject({ id, change: id }),
  }),
};
