import type { Difference } from '../core/differences.ts';

/** One source term with one of its translations, as written. Synonyms give several pairs of one concept. */
export interface Pair {
  source: string;
  target: string;
  /** Negative for an entry of a reference, which the term base cannot open. */
  concept: number;
  /** The name of the reference that holds it, where the term base does not. */
  reference?: string;
}

/** One unit of a translation memory. */
export interface Segment {
  source: string;
  target: string;
  /** The name of the reference that holds it, where no memory of the term base does. */
  reference?: string;
}

/** x, y, z and t of the analogy x : y :: z : t. */
export type Four<T> = [T, T, T, T];

/** From `start` up to `end`, in UTF-16 offsets. */
export type Span = [start: number, end: number];

/** An analogy cut into factors: each of the four terms, as written, in as many pieces as the degree. */
export interface Factorisation {
  pieces: Four<string[]>;
  /** Per factor: `xy` where x = y and z = t, `xz` where x = z and y = t. */
  shared: ('xy' | 'xz')[];
}

/** Three entries of the term base or its references, with both analogies holding on the folded text. */
export interface AnalogyEvidence {
  kind: 'analogy';
  source: Four<string>;
  target: Four<string>;
  concepts: [number, number, number];
  /** Where any of the three is a reference's: the name of each one's reference, or null for the term base. */
  references?: (string | null)[];
  factors: { source: Factorisation; target: Factorisation };
}

/** An analogy in which some of x, y and z are worked out, or are parts of entries: their concept is null. */
export interface DerivedEvidence {
  kind: 'derived';
  via: 'recursion' | 'sub-term';
  source: Four<string>;
  target: Four<string>;
  concepts: [number | null, number | null, number | null];
  references?: (string | null)[];
  factors: { source: Factorisation; target: Factorisation };
}

/** The term base holds this very pair. */
export interface EntryEvidence extends Pair {
  kind: 'entry';
}

/** The term base, or the reference that is named, holds the term under another spelling. */
export interface VariantEvidence extends Pair {
  kind: 'variant';
  /** Empty where only the case differs. */
  differences: Difference[];
}

/** A reference holds this very term, with this translation. */
export interface ReferenceEvidence extends Pair {
  kind: 'reference';
  reference: string;
  /** Whom to credit where the translation is accepted. */
  credit: string;
  /** Whether the reference is a general dictionary, whose words are not terms. */
  dictionary: boolean;
  partOfSpeech?: string;
  gender?: string;
}

export interface Part {
  source: string;
  target: string;
  /** Attested in the term base, in a reference or in the memory only, spelled by guess, or copied as it is. */
  basis: 'attested' | 'reference' | 'memory' | 'guessed' | 'copied';
  /** A few entries that hold both sides of the part. */
  entries: Pair[];
}

/** The proposal was composed from parts, given in the order of the translation. */
export interface PartsEvidence {
  kind: 'parts';
  parts: Part[];
}

/** A segment of the translation memory that holds the term, or a part of it, and its translation. */
export interface MemoryEvidence extends Segment {
  kind: 'memory';
  sourceMarks: Span[];
  targetMarks: Span[];
}

/** The term is an inflected form of a known entry. */
export interface InflectionEvidence {
  kind: 'inflection';
  form: string;
  lemma: string;
  features?: string;
  entry: Pair;
  /** Another lemma and form that inflect the same way. */
  like?: [lemma: string, form: string];
}

/** A language model gave this translation. */
export interface LanguageModelEvidence {
  kind: 'language-model';
  name: string;
}

export type Evidence = (
  | AnalogyEvidence
  | DerivedEvidence
  | EntryEvidence
  | VariantEvidence
  | ReferenceEvidence
  | PartsEvidence
  | MemoryEvidence
  | InflectionEvidence
  | LanguageModelEvidence
) & {
  /** Where it comes from the entry's term in a third language: that language and that term. */
  through?: { language: string; term: string };
};

export interface Warning {
  kind:
    | 'number'
    | 'unaccounted'
    | 'copied'
    | 'opposite'
    | 'deprecated'
    | 'variant'
    | 'dictionary'
    | 'language'
    | 'inflected'
    | 'wording';
  /** The number, code or word at issue. */
  text: string;
  message: string;
}

/** What a proposal is: the term base's entry, an entry in another spelling, a terminology's entry, or worked out. */
export type Tier = 'entry' | 'variant' | 'reference' | 'proposal';

export interface Proposal {
  text: string;
  tier: Tier;
  /** The calibrated probability that this is the term base's own translation. */
  confidence: number;
  warnings: Warning[];
  /** Clearest first. */
  evidence: Evidence[];
}

/** How a pair fared when it was translated by a model that had not seen it. */
export interface HeldOutResult {
  /** The place of the term base's own translation among the proposals, from 1; 0 where it is absent. */
  rank: number;
  /** Of the first proposal; null where there was none. */
  confidence: number | null;
}
