import type { Difference } from '../../core/differences.ts';
import type { Span } from '../proposal.ts';

export interface Finding {
  term: string;
  count: number;
  /** Where it stands in the text, in reading order. */
  spans: Span[];
  /** The first sentence that holds it. */
  context: string;
  /** Where the text gives the two together: this term's abbreviation, or what this abbreviation stands for. */
  abbreviation?: string;
  fullForm?: string;
  /** In a job of several files, those that use it. */
  files?: string[];
}

/** A term of the term base that the text uses. `term` is spelled as in the term base. */
export interface KnownFinding extends Finding {
  /** More than one for homonyms. */
  concepts: number[];
  /** Every concept that has this term says not to use it. */
  deprecated: boolean;
  /** The inflected forms in which it was found. They are part of `count`. */
  inflected: string[];
  /** The other spellings under which it was found, if any. They too are part of `count`. */
  variants?: { text: string; differences: Difference[] }[];
}

export interface Candidate extends Finding {
  /** False for the long tail, in which most phrases are ordinary wording. */
  likely: boolean;
  /** It waits in the review queue. */
  queued?: boolean;
  /** Where terminologies that the term base consults hold it: their names, and their translations of it. */
  references?: string[];
  translations?: string[];
  /** Their term, where the text has it in another form or spelling. The translations are those of this. */
  heldAs?: string;
}

export interface Findings {
  words: number;
  /** Most frequent first. */
  known: KnownFinding[];
  /** What looks like a term but is not in the term base, likeliest first. */
  unknown: Candidate[];
}

export interface ScannedTerm extends KnownFinding {
  /** In the target language, preferred first; none where the concept lacks that language. */
  translations: string[];
  /** For a deprecated term, the other terms of its concept in its own language. */
  instead: string[];
  /** A translation that the client has yet to confirm. */
  awaiting?: { translation: string; note: string };
}

export interface ScannedFile {
  name: string;
  /** Where its text begins. */
  start: number;
}

export interface Scan extends Findings {
  /** The text that was scanned, a paragraph to a line. Spans point into it. */
  text: string;
  /** Empty for a pasted text. */
  files: ScannedFile[];
  /** What the user must hear of, such as a guessed encoding. */
  warnings: string[];
  /** Those of them that are about the files, and so stay with the text. */
  documentWarnings: string[];
  known: ScannedTerm[];
}
