/** An entry in the shape that the form edits, and the way back. What the form does not show passes through. */
import type { Entry, EntryTerm, Field, TermStatus } from '../../src-main/core/entry.ts';
import { languagesMatch } from '../../src-main/core/languages.ts';
import { Problem } from '../../src-main/core/problem.ts';
import { type TermType, TYPE_FIELD, typeFieldOf, typeIn, typeOf } from '../../src-main/core/term-types.ts';
import { languageName } from '../wording/format.ts';

export interface DraftTerm extends Omit<EntryTerm, 'status'> {
  /** Tells the rows of the form apart. */
  key: number;
  status: TermStatus | '';
  partOfSpeech: string;
  gender: string;
  type: TermType | '';
  /** The field that the type was read from, and its place. It is not among `fields`. */
  typeField?: [place: number, field: Field];
  fields: Field[];
}

export interface DraftLanguage {
  tag: string;
  /** Only where the entry came with a definition in this language. */
  definition?: string;
  terms: DraftTerm[];
}

export interface Draft extends Omit<Entry, 'terms' | 'definitions'> {
  fields: Field[];
  languages: DraftLanguage[];
}

let lastKey = 0;

function copyFields(fields: readonly Field[] = []): Field[] {
  return fields.map((field) => ({ ...field }));
}

export function draftTerm(term: EntryTerm): DraftTerm {
  const { status = '', partOfSpeech = '', gender = '' } = term;
  const [fields, field] = [term.fields ?? [], typeFieldOf(term)];
  return {
    ...{ ...term, key: ++lastKey, status, partOfSpeech, gender, type: typeOf(term) ?? '' },
    typeField: field && [fields.indexOf(field), field],
    fields: copyFields(fields.filter((other) => other !== field)),
  };
}

/** The languages of `pair` come first, with a blank term where the entry lacks them. */
export function draftOf(entry: Entry, pair: readonly string[]): Draft {
  const { externalId, subject, definition, note, definitions = {}, terms } = entry;
  const held = [...new Set([...terms.map((term) => term.language), ...Object.keys(definitions)])];
  const leading = pair.flatMap((wanted) => {
    const tags = held.filter((tag) => languagesMatch(wanted, tag));
    return tags.length > 0 ? tags : [wanted];
  });
  const languages = [...new Set([...leading, ...held])].map((tag) => {
    const own = terms.filter((term) => term.language === tag);
    const rows = own.length > 0 ? own : [{ language: tag, text: '' }];
    return { tag, definition: definitions[tag], terms: rows.map(draftTerm) };
  });
  return { externalId, subject, definition, note, fields: copyFields(entry.fields), languages };
}

function filled(text: string | undefined): string | undefined {
  return text?.trim() || undefined;
}

function filledFields(fields: readonly Field[]): Field[] | undefined {
  const kept = copyFields(fields).filter((field) => filled(field.value));
  return kept.length > 0 ? kept : undefined;
}

/** An imported type keeps its file's wording until it is changed, and its field's name even then. */
function withType({ fields, type, typeField }: DraftTerm): Field[] {
  if (!type) return fields;
  const [place, old] = typeField ?? [fields.length, { name: TYPE_FIELD, value: type }];
  return fields.toSpliced(place, 0, typeIn(old) === type ? old : { name: old.name, value: type });
}

function termOf(draft: DraftTerm): EntryTerm {
  const { key: _key, type: _type, typeField: _field, ...term } = draft;
  return {
    ...term,
    text: term.text.trim(),
    status: term.status || undefined,
    partOfSpeech: filled(term.partOfSpeech),
    gender: filled(term.gender),
    context: filled(term.context),
    source: filled(term.source),
    note: filled(term.note),
    fields: filledFields(withType(draft)),
  };
}

/** Blank rows are left out. A row with a note but no term is kept, so that `checkEntry` can object to it. */
export function entryOf(draft: Draft): Entry {
  const definitions = draft.languages.flatMap(({ tag, definition }) =>
    filled(definition) ? [[tag, filled(definition)]] : [],
  );
  return {
    externalId: draft.externalId,
    subject: filled(draft.subject),
    definition: filled(draft.definition),
    note: filled(draft.note),
    definitions: definitions.length > 0 ? Object.fromEntries(definitions) : undefined,
    fields: filledFields(draft.fields),
    terms: draft.languages
      .flatMap((language) => language.terms.map(termOf))
      .filter((term) => term.text || term.context || term.source || term.note || term.fields),
  };
}

/** Equal for two drafts exactly when they would be saved alike. */
export function fingerprint(draft: Draft): string {
  return JSON.stringify(entryOf(draft), (_name, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)))
      : value,
  );
}

export function checkEntry({ terms }: Entry): void {
  if (terms.length === 0)
    throw new Problem('bad-input', 'An entry needs at least one term. Type one, or discard your changes.');
  const blank = terms.find((term) => term.text === '');
  if (blank) {
    const language = languageName(blank.language);
    throw new Problem(
      'bad-input',
      `A row under ${language} has details but no term. Type the term, or remove the row.`,
    );
  }
}
