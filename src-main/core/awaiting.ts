/** A translation that is in use while the client has yet to confirm it. The mark is a field of the term. */
import type { EntryTerm } from './entry.ts';

export const AWAITING = 'awaiting the client';
/** A field must have a value. */
const NO_NOTE = 'To be confirmed';

/** The note, where the term awaits the client. */
export function awaitingOf({ fields }: Pick<EntryTerm, 'fields'>): string | undefined {
  return fields?.find(({ name }) => name === AWAITING)?.value;
}

/** Without a note, not even an empty one, the term no longer awaits. */
export function setAwaiting(term: EntryTerm, note: string | undefined): void {
  if (note === undefined && awaitingOf(term) === undefined) return;
  const others = term.fields?.filter(({ name }) => name !== AWAITING) ?? [];
  term.fields = note === undefined ? others : [...others, { name: AWAITING, value: note.trim() || NO_NOTE }];
}
