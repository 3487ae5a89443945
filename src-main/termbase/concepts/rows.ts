/** A concept as its tables hold it, and the way from there to an entry and back. */
import type { Entry, EntryTerm, Field, TermOrigin, TermStatus } from '../../core/entry.ts';
import { checkTerm } from '../../core/limits.ts';
import { Problem } from '../../core/problem.ts';
import type { StoredEntry } from '../../core/term-base.ts';
import { fold, tidy } from '../../engine/text/fold.ts';
import { canonicalTag } from '../languages.ts';

type Text = string | null | undefined;

export interface TermRow {
  language: string;
  text: string;
  key: string;
  status?: TermStatus | null;
  origin: TermOrigin;
  part_of_speech?: Text;
  gender?: Text;
  context?: Text;
  source?: Text;
  note?: Text;
  fields?: Text;
  accepted_by?: Text;
  accepted_at?: Text;
  accepted_evidence?: Text;
  added_at: string;
}

export interface ConceptRows {
  external_id?: Text;
  subject?: Text;
  definition?: Text;
  note?: Text;
  definitions?: Text;
  fields?: Text;
  created_at: string;
  changed_at: string;
  terms: TermRow[];
}

function termOf(row: TermRow): EntryTerm {
  const term: EntryTerm = { language: row.language, text: row.text, origin: row.origin };
  if (row.status) term.status = row.status;
  if (row.part_of_speech) term.partOfSpeech = row.part_of_speech;
  if (row.gender) term.gender = row.gender;
  if (row.context) term.context = row.context;
  if (row.source) term.source = row.source;
  if (row.note) term.note = row.note;
  if (row.fields) term.fields = JSON.parse(row.fields) as Field[];
  if (typeof row.accepted_at === 'string') {
    term.acceptance = { by: row.accepted_by ?? '', at: row.accepted_at };
    if (row.accepted_evidence) term.acceptance.evidence = row.accepted_evidence;
  }
  return term;
}

export function entryOf(id: number, rows: ConceptRows): StoredEntry {
  const entry: StoredEntry = {
    id,
    createdAt: rows.created_at,
    changedAt: rows.changed_at,
    terms: rows.terms.map(termOf),
  };
  if (rows.external_id) entry.externalId = rows.external_id;
  if (rows.subject) entry.subject = rows.subject;
  if (rows.definition) entry.definition = rows.definition;
  if (rows.note) entry.note = rows.note;
  if (rows.definitions) entry.definitions = JSON.parse(rows.definitions) as Record<string, string>;
  if (rows.fields) entry.fields = JSON.parse(rows.fields) as Field[];
  return entry;
}

/** Unlike a term, free text keeps its line breaks. */
function prose(text?: string): string | null {
  return text?.trim().normalize('NFC') || null;
}

function json(value?: object): string | null {
  if (!value || Object.keys(value).length === 0) return null;
  return JSON.stringify(value, (_, part: unknown) =>
    typeof part === 'string' ? part.normalize('NFC') : part,
  );
}

function termRowOf(term: EntryTerm, at: string): TermRow {
  const text = tidy(term.text);
  checkTerm(text);
  return {
    language: canonicalTag(term.language),
    text,
    key: fold(text),
    status: term.status ?? null,
    origin: term.origin ?? 'imported',
    part_of_speech: prose(term.partOfSpeech),
    gender: prose(term.gender),
    context: prose(term.context),
    source: prose(term.source),
    note: prose(term.note),
    fields: json(term.fields),
    accepted_by: prose(term.acceptance?.by),
    accepted_at: term.acceptance?.at ?? null,
    accepted_evidence: prose(term.acceptance?.evidence),
    added_at: at,
  };
}

export function rowsOf(entry: Entry, at: string): ConceptRows {
  if (entry.terms.length === 0) {
    throw new Problem('bad-input', 'An entry needs at least one term. Add a term, or delete the entry.');
  }
  return {
    external_id: prose(entry.externalId),
    subject: prose(entry.subject),
    definition: prose(entry.definition),
    note: prose(entry.note),
    definitions: json(entry.definitions),
    fields: json(entry.fields),
    created_at: at,
    changed_at: at,
    terms: entry.terms.map((term) => termRowOf(term, at)),
  };
}
