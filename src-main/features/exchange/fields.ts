/** Leaves out of an entry the kinds of field that the user did not choose. */
import type { Entry, EntryTerm, Field } from '../../core/entry.ts';
import type { ExportField } from '../../core/exchange.ts';
import { typeIn } from '../../core/term-types.ts';
import { ACCEPTED_BY, ACCEPTED_ON, EVIDENCE, ORIGIN } from '../../formats/provenance.ts';
import { nameKey, roleNamed } from '../../formats/vocabulary.ts';
import { FROM_MEMORY, withoutGuesses } from '../../termbase/decisions/evidence-line.ts';

/** The fields in which other tools say who made or changed an entry. */
const NAMES_SOMEONE =
  /^(?:origination|creation|modification|approval|checking|responsibility)$|(?:creator|modifier|author|reviewer|translator|username|(?:creat|modifi|chang|updat|approv|accept|review|edit|add)edby|createid|creationid|changeid)$/;

/** `keeps` is asked about each kind that the entry has. `isOwnContext` tells a sentence of the user's documents. */
export function keepFields(
  entry: Entry,
  keeps: (kind: ExportField) => boolean,
  isOwnContext: (term: EntryTerm) => boolean,
): void {
  const keep = <Owner>(owner: Owner, kind: ExportField, ...names: (keyof Owner)[]): void => {
    for (const name of names) if (owner[name] && !keeps(kind)) delete owner[name];
  };
  const sift = (owner: Entry | EntryTerm): void => {
    owner.fields &&= owner.fields.filter((field) => keeps(kindOf(field)));
  };
  const own = entry.terms.map(isOwnContext);
  keep(entry, 'id', 'externalId');
  keep(entry, 'subject', 'subject');
  keep(entry, 'definition', 'definition', 'definitions');
  keep(entry, 'note', 'note');
  sift(entry);
  for (const [index, term] of entry.terms.entries()) {
    // Without its status, a forbidden term would pass for a good one.
    if (term.status !== 'deprecated') keep(term, 'status', 'status');
    keep(term, 'grammar', 'partOfSpeech', 'gender');
    keep(term, own[index] ? 'sentences' : 'context', 'context');
    keep(term, 'source', 'source');
    keep(term, 'note', 'note');
    sift(term);
    if (term.origin !== 'imported') keep(term, 'origin', 'origin');
    if (!term.acceptance) continue;
    const { by, at, evidence } = term.acceptance;
    const showsEvidence =
      evidence && keeps('evidence') && (!evidence.startsWith(FROM_MEMORY) || keeps('sentences'));
    term.acceptance = {
      by: by && keeps('names') ? by : '',
      at: keeps('origin') ? at : '',
      evidence: showsEvidence ? withoutGuesses(evidence) : undefined,
    };
  }
}

/** A merge keeps a second value as a field such as "imported note", which is of that kind still. */
function kindOf({ name, value }: Field): ExportField {
  if (name === ACCEPTED_BY || NAMES_SOMEONE.test(nameKey(name))) return 'names';
  if (typeIn({ name, value })) return 'grammar';
  if (name === ORIGIN || name === ACCEPTED_ON) return 'origin';
  if (name === EVIDENCE) return value.startsWith(FROM_MEMORY) ? 'sentences' : 'evidence';
  const role = roleNamed(name.replace(/^(?:imported|merged|other) | \(.*\)$/g, ''));
  // Nothing says where a second context came from.
  if (role === 'context') return /^(?:imported|merged|other) /.test(name) ? 'sentences' : role;
  return role === 'definition' || role === 'note' || role === 'subject' || role === 'source' ? role : 'other';
}
