/** Adds to a stored entry what an imported one knows besides. Nothing stored is overwritten, and nothing is lost. */
import type { Entry, EntryTerm, Field } from '../../core/entry.ts';
import { fold } from '../../engine/text/fold.ts';
import { sameTermTest } from './same-concept.ts';

export interface Absorbed {
  added: EntryTerm[];
  /** What the file says otherwise. The stored value stands, and the file's is kept as a field. */
  disputed: string[];
  /** The terms that the file forbids, and that stay in use because the stored entry gives them another status. */
  unbanned: string[];
}

/** `prefix` starts the names of the fields that keep disputed values. */
export function absorb(stored: Entry, entry: Entry, prefix = 'imported'): Absorbed {
  const result: Absorbed = { added: [], disputed: [], unbanned: [] };
  const settle = <Value extends string>(
    owner: Entry | EntryTerm,
    name: string,
    own?: Value,
    theirs?: Value,
  ): Value | undefined => {
    if (own !== undefined && theirs !== undefined && fold(own) !== fold(theirs)) {
      addFields(owner, [{ name: `${prefix} ${name}`, value: theirs }]);
      result.disputed.push(name);
    }
    return own ?? theirs;
  };

  stored.externalId ??= entry.externalId;
  stored.subject = settle(stored, 'subject', stored.subject, entry.subject);
  stored.definition = settle(stored, 'definition', stored.definition, entry.definition);
  for (const [language, text] of Object.entries(entry.definitions ?? {})) {
    const definitions = (stored.definitions ??= {});
    definitions[language] = settle(stored, `definition (${language})`, definitions[language], text) ?? text;
  }
  addNotes(stored, entry);

  const isSameTerm = sameTermTest(stored, entry);
  for (const term of entry.terms) {
    const alike = stored.terms.filter((other) => isSameTerm(term, other));
    const own =
      alike.find(({ language, text }) => text === term.text && language === term.language) ?? alike.at(0);
    if (!own) {
      result.added.push(term);
      continue;
    }
    own.status = settle(own, 'status', own.status, term.status);
    if (term.status === 'deprecated' && own.status !== 'deprecated') result.unbanned.push(own.text);
    for (const name of ['partOfSpeech', 'gender', 'context', 'source'] as const)
      own[name] = settle(own, name, own[name], term[name]);
    addNotes(own, term);
  }
  stored.terms.push(...result.added);
  return result;
}

function addNotes(owner: Entry | EntryTerm, { note, fields = [] }: Entry | EntryTerm): void {
  if (note && !fold(owner.note ?? '').includes(fold(note)))
    owner.note = owner.note ? `${owner.note}\n${note}` : note;
  addFields(owner, fields);
}

function addFields(owner: Entry | EntryTerm, fields: readonly Field[]): void {
  const fresh = fields.filter(
    ({ name, value }) => !owner.fields?.some((own) => own.name === name && fold(own.value) === fold(value)),
  );
  if (fresh.length > 0) owner.fields = [...(owner.fields ?? []), ...fresh];
}
