import type { Entry, EntryTerm, Field } from '../../core/entry.ts';
import { Problem } from '../../core/problem.ts';
import { fold } from '../../engine/text/fold.ts';
import { requireEntry } from '../concepts/read.ts';
import { deleteEntry, replaceEntry } from '../concepts/write.ts';
import type { Change } from '../history/change.ts';

/** The attributes that can differ, and the names under which the losing value is kept. */
const OF_CONCEPT = { externalId: 'id', subject: 'subject', definition: 'definition', note: 'note' };
const OF_TERM = {
  status: 'status',
  partOfSpeech: 'part of speech',
  gender: 'gender',
  context: 'context',
  source: 'source',
  note: 'note',
};

function keepField(holder: { fields?: Field[] }, field: Field): void {
  const fields = (holder.fields ??= []);
  if (!fields.some(({ name, value }) => name === field.name && value === field.value)) fields.push(field);
}

function absorb<Key extends string, Holder extends Partial<Record<Key, string>> & { fields?: Field[] }>(
  kept: Holder,
  other: Holder,
  names: Record<Key, string>,
): void {
  for (const key of Object.keys(names) as Key[]) {
    const value = other[key];
    kept[key] ??= value;
    if (value !== undefined && kept[key] !== value) keepField(kept, { name: `other ${names[key]}`, value });
  }
  for (const field of other.fields ?? []) keepField(kept, field);
}

function absorbTerm(kept: Entry, term: EntryTerm): void {
  const peers = kept.terms.filter(({ language }) => language === term.language);
  const twin = peers.find(({ text }) => fold(text) === fold(term.text));
  // The entry that is kept decides which term is preferred.
  const outranked =
    term.status === 'preferred' && peers.some((peer) => peer !== twin && peer.status === 'preferred');
  const incoming: EntryTerm = outranked ? { ...term, status: 'admitted' } : term;
  if (!twin) return void kept.terms.push(incoming);
  absorb(twin, incoming, OF_TERM);
  twin.acceptance ??= term.acceptance;
}

/** Into the first. Nothing that any of them says is lost. */
export function mergeEntries(change: Change, ids: readonly number[]): void {
  const [kept, ...others] = [...new Set(ids)].map((id) => requireEntry(change.db, id));
  if (others.length === 0) throw new Problem('bad-input', 'Choose at least two different entries to merge.');
  for (const other of others) {
    absorb(kept, other, OF_CONCEPT);
    for (const [language, value] of Object.entries(other.definitions ?? {})) {
      const definition = ((kept.definitions ??= {})[language] ??= value);
      if (definition !== value) keepField(kept, { name: `other definition (${language})`, value });
    }
    for (const term of other.terms) absorbTerm(kept, term);
    deleteEntry(change, other.id);
  }
  replaceEntry(change, kept.id, kept);
}
