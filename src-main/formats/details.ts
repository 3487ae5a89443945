/** Gives each named value of a file its home in an entry. A value with no home, or whose home is taken, is a field. */
import type { Entry, EntryTerm } from '../core/entry.ts';
import type { ColumnRole } from '../core/exchange.ts';
import { languagesMatch } from '../core/languages.ts';
import { tidy } from '../engine/text/fold.ts';
import { withoutWordCodes } from './text/appearance.ts';
import { answerNamed, genderNamed, nameKey, partOfSpeechNamed, statusNamed } from './vocabulary.ts';

export interface Detail {
  role: ColumnRole;
  name: string;
  value: string;
}

/** Control characters, terminal colour codes, marks of writing direction, and what XML cannot hold. */
const UNPRINTABLE = /\p{Cc}\[[\d;]*m|[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff\u202a-\u202e]/gu;
const PRINTABLE = /^[ -\u007e\u00a0-\u2029]*$/;

export function cleanTerm(text: string): string {
  return tidy(PRINTABLE.test(text) ? text : withoutWordCodes(text).replace(UNPRINTABLE, ''));
}

/** Definitions and notes keep their line breaks. */
export function cleanProse(text: string): string {
  if (!text.includes('\n')) return cleanTerm(text);
  return text.split('\n').map(cleanTerm).join('\n').trim();
}

export function addConceptDetail(entry: Entry, detail: Detail): void {
  const { role, value } = detail;
  if (role === 'note') entry.note = joined(entry.note, value);
  else if (role === 'id' && entry.externalId === undefined) entry.externalId = value;
  else if ((role === 'subject' || role === 'definition') && (entry[role] ?? value) === value)
    entry[role] = value;
  else addField(entry, detail);
}

export function addLanguageDetail(entry: Entry, language: string, detail: Detail): void {
  if (!takeShared(entry, language, detail))
    addField(entry, { ...detail, name: `${detail.name} (${language})` });
}

export function addTermDetail(entry: Entry, term: EntryTerm, detail: Detail): void {
  if (!takeShared(entry, term.language, detail) && !takeOwn(term, detail)) addField(term, detail);
}

/** Weblate's flags, as in `forbidden, read-only`. It is the translation that is forbidden, never the source. */
export function addWeblateFlags(entry: Entry, given = '', source?: string): void {
  const value = cleanTerm(given);
  if (!value) return;
  addField(entry, { name: 'flags', value });
  if (!value.split(',').some((flag) => statusNamed(flag) === 'deprecated')) return;
  const { terms } = entry;
  const sourceTerm = terms.find(({ language }) => source && languagesMatch(source, language)) ?? terms.at(0);
  for (const term of terms) if (term.language !== sourceTerm?.language) term.status = 'deprecated';
}

function addField(owner: Entry | EntryTerm, { name, value }: { name: string; value: string }): void {
  (owner.fields ??= []).push({ name, value });
}

function takeShared(entry: Entry, language: string, { role, value }: Detail): boolean {
  if (role === 'definition') return ((entry.definitions ??= {})[language] ??= value) === value;
  return role === 'subject' && (entry.subject ??= value) === value;
}

function takeOwn(term: EntryTerm, detail: Detail): boolean {
  const { role, value } = detail;
  switch (role) {
    case 'note':
      term.note = joined(term.note, value);
      return true;
    case 'context':
    case 'source':
      return (term[role] ??= value) === value;
    case 'partOfSpeech':
    case 'gender': {
      const known = (role === 'gender' ? genderNamed(value) : partOfSpeechNamed(value)) ?? value;
      return (term[role] ??= known) === known;
    }
    case 'status':
    case 'forbidden':
      return takeStatus(term, detail);
    default:
      return false;
  }
}

function takeStatus(term: EntryTerm, { role, name, value }: Detail): boolean {
  if (nameKey(name) === 'terminfo') return takeTermInfo(term, value);
  // SNOMED CT keeps a withdrawn term in its files, as not active.
  if (/^(?:is)?active$/.test(nameKey(name)) && answerNamed(value)) {
    if (answerNamed(value) === 'no') term.status = 'deprecated';
    return true;
  }
  // Phrase names the status and answers true or false; everyone else gives the status as the value.
  const asked = role === 'forbidden' ? 'deprecated' : statusNamed(name);
  const answer = asked && answerNamed(value);
  // What is not preferred may still be used, but what is not allowed may not.
  if (answer === 'no' && asked !== 'admitted') return true;
  const status = answer === 'no' ? 'deprecated' : answer ? asked : statusNamed(value);
  // Where a file says both, "do not use" is the one that must not be lost.
  if (status && term.status !== 'deprecated') term.status = status;
  return status !== undefined;
}

/** memoQ packs flags into one cell, as in `CasePermissive;HalfPrefix;NonTerm;Noun`. The cell is kept as well. */
function takeTermInfo(term: EntryTerm, value: string): false {
  for (const flag of value.split(/[;,]/)) {
    const [status, partOfSpeech, gender] = [statusNamed(flag), partOfSpeechNamed(flag), genderNamed(flag)];
    if (status) term.status = status;
    else if (partOfSpeech) term.partOfSpeech = partOfSpeech;
    else if (gender) term.gender = gender;
  }
  return false;
}

function joined(first: string | undefined, second: string): string {
  return first === undefined || first === second ? second : `${first}\n${second}`;
}
