/** What the editor changes. */
import type { Entry, TermStatus } from '../../core/entry.ts';
import { languagesMatch } from '../../core/languages.ts';
import type { EntryQuery, StoredEntry } from '../../core/term-base.ts';
import { readEntry, requireEntry } from '../../termbase/concepts/read.ts';
import { deleteEntry, replaceEntry } from '../../termbase/concepts/write.ts';
import { entryListOf } from '../../termbase/editor/entry-list.ts';
import { mergeEntries as merge } from '../../termbase/editor/merge.ts';
import { type EditedEntry, saveEntry as save } from '../../termbase/editor/save.ts';
import type { Change } from '../../termbase/history/change.ts';
import { restoreEntry as restore } from '../../termbase/history/versions.ts';
import { canonicalTag } from '../../termbase/languages.ts';
import type { StorageContext } from '../../threads/storage/serve-storage.ts';
import type { BulkResult, SavedEntry } from './calls.ts';

interface Selected {
  selection: number[] | EntryQuery;
}

function nameOf(entry: Entry): string {
  return `“${entry.terms[0].text}”`;
}

/** `work` returns the id of the entry that the change is named after. */
function changeOne(
  ctx: StorageContext,
  kind: string,
  verb: string,
  work: (change: Change) => number,
): SavedEntry {
  return ctx.change({ kind, label: verb }, (change) => {
    const entry = requireEntry(change.db, work(change));
    change.relabel(`${verb} ${nameOf(entry)}`);
    return { entry, change: change.undoable };
  });
}

/** `work` says whether it changed the entry. */
function changeEach(
  ctx: StorageContext,
  { selection }: Selected,
  { kind, verb }: { kind: string; verb: string },
  work: (change: Change, entry: StoredEntry) => boolean,
): BulkResult {
  return ctx.change({ kind, label: verb }, (change) => {
    const ids = Array.isArray(selection) ? selection : entryListOf(ctx.db).ids(selection);
    let entries = 0;
    let name = '';
    ids.forEach((id, place) => {
      ctx.progress({ stage: 'Changing entries', fraction: place / ids.length });
      const entry = readEntry(change.db, id);
      if (entry && work(change, entry) && entries++ === 0) name = nameOf(entry);
    });
    change.relabel(`${verb} ${entries === 1 ? name : `${entries} entries`}`);
    return { entries, change: change.undoable };
  });
}

export function saveEntry(ctx: StorageContext, edited: EditedEntry): SavedEntry {
  return changeOne(ctx, edited.id ? 'edit' : 'add', edited.id ? 'Edit' : 'Add', (change) =>
    save(change, edited),
  );
}

export function mergeEntries(ctx: StorageContext, { ids }: { ids: number[] }): SavedEntry {
  return changeOne(ctx, 'merge', 'Merge the duplicates of', (change) => {
    merge(change, ids);
    return ids[0];
  });
}

export function restoreEntry(ctx: StorageContext, input: { id: number; change: number }): SavedEntry {
  return changeOne(ctx, 'restore', 'Restore', (change) => {
    restore(change, input.id, input.change);
    return input.id;
  });
}

export function deleteEntries(ctx: StorageContext, input: Selected): BulkResult {
  return changeEach(ctx, input, { kind: 'delete', verb: 'Delete' }, (change, { id }) =>
    deleteEntry(change, id),
  );
}

export function setSubject(ctx: StorageContext, input: Selected & { subject: string }): BulkResult {
  return changeEach(ctx, input, { kind: 'edit', verb: 'Set the subject of' }, (change, entry) =>
    replaceEntry(change, entry.id, { ...entry, subject: input.subject }),
  );
}

export function setStatus(
  ctx: StorageContext,
  input: Selected & { language: string; status: TermStatus | null },
): BulkResult {
  const [language, status] = [canonicalTag(input.language), input.status ?? undefined];
  return changeEach(ctx, input, { kind: 'edit', verb: 'Set the status of' }, (change, entry) => {
    const terms = entry.terms.map((term) =>
      languagesMatch(term.language, language) ? { ...term, status } : term,
    );
    return replaceEntry(change, entry.id, { ...entry, terms });
  });
}
