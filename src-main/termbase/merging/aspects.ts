/** An entry or a term as a list of named values, so that merging and comparing treat them all alike. */
import type { Entry, EntryTerm, Field, TermStatus } from '../../core/entry.ts';
import { languageName } from '../../core/languages.ts';
import { memoised } from '../../core/memoise.ts';
import { fold } from '../../engine/text/fold.ts';

export type Aspects = Map<string, string>;

const OF_ENTRY = [
  ['id', 'externalId'],
  ['subject', 'subject'],
  ['definition', 'definition'],
  ['note', 'note'],
] as const;
const OF_TERM = [
  ['spelling', 'text'],
  ['status', 'status'],
  ['part of speech', 'partOfSpeech'],
  ['gender', 'gender'],
  ['context', 'context'],
  ['source', 'source'],
  ['note', 'note'],
] as const;
const [DEFINITION, FIELD] = ['definition in ', 'field '];
/** Between the values of fields that share a name. No file's text has it. */
const AND = '\u001f';

export const nameOfLanguage = memoised(languageName);
export const isUsable = ({ status }: EntryTerm): boolean => status !== 'deprecated';

function withFields(aspects: Aspects, fields: readonly Field[] = []): Aspects {
  for (const { name, value } of fields) {
    const earlier = aspects.get(FIELD + name);
    aspects.set(FIELD + name, earlier === undefined ? value : earlier + AND + value);
  }
  return aspects;
}

export function aspectsOfEntry(entry: Entry | undefined): Aspects {
  const aspects: Aspects = new Map();
  if (!entry) return aspects;
  for (const [name, key] of OF_ENTRY) if (entry[key]) aspects.set(name, entry[key]);
  for (const [tag, text] of Object.entries(entry.definitions ?? {})) aspects.set(DEFINITION + tag, text);
  return withFields(aspects, entry.fields);
}

export function aspectsOfTerm(term: EntryTerm | undefined): Aspects {
  const aspects: Aspects = new Map();
  if (!term) return aspects;
  for (const [name, key] of OF_TERM) if (term[key]) aspects.set(name, term[key]);
  return withFields(aspects, term.fields);
}

export const valuesOf = (value: string | undefined): string[] => value?.split(AND) ?? [];
export const joinedValues = (values: readonly string[]): string => values.join(AND);
export const isField = (aspect: string): boolean => aspect.startsWith(FIELD);
export const fieldAspect = (name: string): string => FIELD + name;
export const labelOf = (aspect: string): string => (isField(aspect) ? aspect.slice(FIELD.length) : aspect);
export const shown = (value: string | undefined): string => valuesOf(value).join('; ');

function fieldsIn(aspects: Aspects): Field[] | undefined {
  const fields: Field[] = [];
  for (const [aspect, values] of aspects)
    if (isField(aspect)) for (const value of valuesOf(values)) fields.push({ name: labelOf(aspect), value });
  return fields.length > 0 ? fields : undefined;
}

export function entryWith(aspects: Aspects, terms: EntryTerm[]): Entry {
  const entry: Entry = { terms, fields: fieldsIn(aspects) };
  for (const [name, key] of OF_ENTRY) entry[key] = aspects.get(name);
  for (const [aspect, text] of aspects)
    if (aspect.startsWith(DEFINITION)) (entry.definitions ??= {})[aspect.slice(DEFINITION.length)] = text;
  return entry;
}

/** Its language, origin and acceptance are those of `term`. */
export function termWith(aspects: Aspects, { language, text, origin, acceptance }: EntryTerm): EntryTerm {
  return {
    language,
    text: aspects.get('spelling') ?? text,
    status: aspects.get('status') as TermStatus | undefined,
    origin,
    partOfSpeech: aspects.get('part of speech'),
    gender: aspects.get('gender'),
    context: aspects.get('context'),
    source: aspects.get('source'),
    note: aspects.get('note'),
    fields: fieldsIn(aspects),
    acceptance,
  };
}

/** By what stays the same when a term's case is mended. Terms that only case tells apart are numbered. */
export function termsByKey(entry: Pick<Entry, 'terms'> | undefined): Map<string, EntryTerm> {
  const terms = new Map<string, EntryTerm>();
  for (const term of entry?.terms ?? []) {
    let key = `${term.language} ${fold(term.text)}`;
    while (terms.has(key)) key += '\n';
    terms.set(key, term);
  }
  return terms;
}

/** What differs between two states of an entry, in words. Who accepted a term, and when, does not count. */
export function differencesBetween(before: Entry, after: Entry): string[] {
  const lines: string[] = [];
  const compare = (old: Aspects, now: Aspects, owner = ''): void => {
    if (now.get('status') === 'deprecated' && old.get('status') !== 'deprecated')
      return void lines.push(`${owner}do not use`);
    for (const aspect of new Set([...old.keys(), ...now.keys()])) {
      const [was, is] = [old.get(aspect), now.get(aspect)];
      if (was !== is)
        lines.push(`${owner}${labelOf(aspect)} ${is === undefined ? 'removed' : `is now “${shown(is)}”`}`);
    }
  };
  const [old, now] = [termsByKey(before), termsByKey(after)];
  for (const [key, term] of now)
    if (!old.has(key)) lines.push(`“${term.text}”: ${isUsable(term) ? 'new' : 'do not use'}`);
  for (const [key, term] of old)
    if (now.has(key)) compare(aspectsOfTerm(term), aspectsOfTerm(now.get(key)), `“${term.text}”: `);
    else lines.push(`“${term.text}”: removed`);
  compare(aspectsOfEntry(before), aspectsOfEntry(after));
  return lines;
}

/** Its terms on one line. */
export function inBrief({ terms }: Entry): string {
  return terms.map((term) => term.text + (isUsable(term) ? '' : ' (do not use)')).join('; ');
}
