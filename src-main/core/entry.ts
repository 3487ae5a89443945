/** The neutral form of a concept: what every reader yields, every writer takes and the term base stores. */
export interface Entry {
  /** The id that the concept had in the file it came from. */
  externalId?: string;
  subject?: string;
  definition?: string;
  note?: string;
  /** Definitions that belong to one language, by language tag. */
  definitions?: Record<string, string>;
  fields?: Field[];
  terms: EntryTerm[];
}

/** An imported field that has no home of its own. */
export interface Field {
  name: string;
  value: string;
}

export type TermStatus = 'preferred' | 'admitted' | 'deprecated';
export type TermOrigin = 'imported' | 'typed' | 'accepted';

export interface EntryTerm {
  /** A canonical BCP 47 tag. */
  language: string;
  /** As written, in NFC, trimmed. */
  text: string;
  /** Absent where nobody has said. */
  status?: TermStatus;
  /** Absent means imported. */
  origin?: TermOrigin;
  partOfSpeech?: string;
  gender?: string;
  context?: string;
  source?: string;
  note?: string;
  fields?: Field[];
  acceptance?: Acceptance;
}

export interface Acceptance {
  by: string;
  /** ISO 8601. */
  at: string;
  /** The best evidence for the proposal, on one line. */
  evidence?: string;
}

/** A row of an inflection table. Features are `;`-separated tags, such as `N;GEN;SG`. */
export interface Inflection {
  lemma: string;
  form: string;
  features: string;
}
