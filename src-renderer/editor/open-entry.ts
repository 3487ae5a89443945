import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Entry } from '../../src-main/core/entry.ts';
import type { StoredEntry } from '../../src-main/core/term-base.ts';
import { bridge } from '../bridge/index.ts';
import { usePair } from '../stores/pair.ts';
import { useTermBase } from '../stores/term-base.ts';
import { attempt, messageOf } from '../stores/toasts.ts';
import { quoted } from '../wording/format.ts';
import { checkEntry, type Draft, draftOf, entryOf, fingerprint } from './draft.ts';
import { headword } from './entry-wording.ts';

export type Answer = 'save' | 'discard' | 'stay';

/** The entry in the form. Nothing replaces unsaved edits unless the user has agreed through `settle`. */
export const useOpenEntry = defineStore('open-entry', () => {
  const termBase = useTermBase();
  const pair = usePair();
  /** What the draft began as; null for a new entry. */
  const stored = shallowRef<StoredEntry | null>(null);
  const draft = ref<Draft | null>(null);
  const untouched = ref('');
  /** What became of the stored entry while the draft had unsaved edits. */
  const conflict = shallowRef<StoredEntry | 'deleted' | null>(null);
  const error = ref<string | null>(null);
  const question = shallowRef<((answer: Answer) => void) | null>(null);
  const dirty = computed(() => draft.value !== null && fingerprint(draft.value) !== untouched.value);
  let saving: Promise<boolean> | null = null;

  function begin(entry: Entry | null, original: StoredEntry | null): void {
    stored.value = original;
    draft.value = entry && draftOf(entry, [pair.from, pair.to]);
    untouched.value = draft.value ? fingerprint(draft.value) : '';
    conflict.value = error.value = null;
  }

  function show(entry: StoredEntry | null): void {
    begin(entry, entry);
  }

  function create(term: string): void {
    begin({ terms: [] }, null);
    if (draft.value) draft.value.languages[0].terms[0].text = term;
  }

  function discard(): void {
    show(conflict.value === 'deleted' ? null : (conflict.value ?? stored.value));
  }

  async function write(edited: Draft): Promise<boolean> {
    try {
      const entry = entryOf(edited);
      checkEntry(entry);
      const sent = fingerprint(edited);
      // Once the user has been told of a conflict, saving means that their version stands.
      const over = conflict.value === 'deleted' ? null : (conflict.value ?? stored.value);
      const saved = await bridge.call('saveEntry', { id: over?.id, changedAt: over?.changedAt, entry });
      if (draft.value === edited) {
        // The rows stay as they are, so that the focus and whatever was typed meanwhile stay too.
        stored.value = saved.entry;
        untouched.value = sent;
        conflict.value = error.value = null;
      }
      termBase.announce(`Saved ${quoted(headword(saved.entry, pair.from))}`, saved.change);
      return true;
    } catch (failure) {
      error.value = messageOf(failure);
      return false;
    }
  }

  async function save(): Promise<boolean> {
    if (!draft.value || (!dirty.value && stored.value)) return true;
    return (saving ??= write(draft.value).finally(() => (saving = null)));
  }

  /** Asks about unsaved edits, if there are any. False means that they are still in the form. */
  async function settle(): Promise<boolean> {
    if (saving) await saving;
    if (!dirty.value) return true;
    if (question.value) return false;
    const answer = await new Promise<Answer>((resolve) => (question.value = resolve));
    question.value = null;
    if (answer === 'discard') discard();
    return answer === 'save' ? save() : answer === 'discard';
  }

  async function refresh(): Promise<void> {
    await saving;
    const before = stored.value;
    if (!before) return;
    const now = await bridge.call('getEntry', { id: before.id });
    if (stored.value !== before) return;
    if (now?.changedAt === before.changedAt) conflict.value = null;
    else if (dirty.value) conflict.value = now ?? 'deleted';
    else show(now);
  }

  // The system can open another term base without asking. Edits then wait until theirs is open again.
  const parked = new Map<string, [StoredEntry | null, Draft | null, string]>();
  watch(
    () => [termBase.id, termBase.info.id] as const,
    ([session, file], [oldSession, oldFile]) => {
      if (session === oldSession && file === oldFile) return;
      if (dirty.value) parked.set(oldFile, [stored.value, draft.value, untouched.value]);
      show(null);
      [stored.value, draft.value, untouched.value] = parked.get(file) ?? [null, null, ''];
      parked.delete(file);
      void attempt(refresh);
    },
  );
  watch(
    () => termBase.revision,
    () => attempt(refresh),
  );
  watch(
    () => [pair.from, pair.to],
    () => dirty.value || show(stored.value),
  );
  addEventListener('beforeunload', (event) => {
    if (dirty.value || parked.size > 0) event.preventDefault();
  });

  return { stored, draft, dirty, conflict, error, question, show, create, discard, save, settle, refresh };
});
