import { z } from 'zod';
import type { EntryTerm } from '../../core/entry.ts';
import type { Direction } from '../../core/languages.ts';
import { MAX_TEXT_LENGTH } from '../../core/limits.ts';
import type { ClosestMatch } from '../../engine/memory/match.ts';
import type { InflectionEvidence, Pair, Proposal } from '../../engine/proposal.ts';
import type { Sense } from '../../engine/senses/sense.ts';
import { calls, canonical, direction, directionAlone, steps } from '../call.ts';
import type { Opinions } from '../second-opinion/consultation.ts';

/** A concept that has the term in the source language. */
export interface KnownEntry {
  concept: number;
  /** The term as the entry has it, with its own status. */
  source: EntryTerm;
  /** Preferred terms first. Empty where the concept still lacks the target language. */
  translations: EntryTerm[];
  /** Deprecated terms in the target language. */
  doNotUse: EntryTerm[];
  subject?: string;
  definition?: string;
  note?: string;
  /** Set where the term looked up is an inflected form of this entry's term. */
  inflection?: InflectionEvidence;
}

/** How a compound divides. `translations` are those that the term base attests for the part. */
export interface CompoundPart {
  text: string;
  translations: Pair[];
  parts: CompoundPart[];
}

/** Why there is nothing to propose, and what would help. */
export interface Silence {
  reason: 'no-pairs' | 'few-pairs' | 'wrong-direction' | 'all-rejected' | 'training' | 'nothing-alike';
  why: string;
  remedy: string;
}

/**
 * `none`: analogy works alone. `stale`: a model is in use, but the term base has moved on since it was trained.
 */
export type ModelState = 'none' | 'stale' | 'fresh';

/** `unasked`: a look-up with `askModel` would ask it. `unneeded`: the term base has the term. */
export interface SecondOpinion {
  name: string;
  state: 'unasked' | 'unneeded' | 'answered' | 'silent' | 'failed';
  failure?: string;
}

export interface LookUpResult {
  /** As it was understood: tidied, in NFC. */
  term: string;
  known: KnownEntry[];
  /** Ranked, without the translations that `known` already shows. */
  proposals: Proposal[];
  /** What it may mean, likeliest first. */
  senses: Sense[];
  /** Translations rejected for this term, which can be taken back. */
  rejected: string[];
  /** Deprecated terms of other concepts, which would otherwise have been proposed. */
  withheld: string[];
  /** Entries with a similar source term, closest first. */
  near: Pair[];
  compound: CompoundPart | null;
  closestSegment: ClosestMatch | null;
  silence: Silence | null;
  /** Whether the term seems to be in the target language already. */
  wrongDirection: boolean;
  /** As for a verdict. */
  unchecked: string[];
  model: ModelState;
  /** Whether a model for this direction is being trained, or waits its turn. */
  training: boolean;
  /** Null where the term base has no language model. */
  languageModel: SecondOpinion | null;
  ms: number;
}

/** One line of `termwright translate --json`. */
export interface Translation {
  term: string;
  known: boolean;
  ms: number;
  /** Known translations first. */
  proposals: Proposal[];
  /** What it may mean, likeliest first. */
  senses?: Sense[];
  /** Deprecated terms that translate the term, or would otherwise have been proposed. */
  doNotUse?: string[];
  /** Set where the term seems to be in the target language already. */
  wrongDirection?: true;
  /** Why this line could not be translated. The other lines of its batch are not affected. */
  error?: string;
}

/** A translation from elsewhere, as the ranker sees it. */
export interface Verdict extends Proposal {
  /** What a look-up of the term gives first. It may be this very translation. */
  best: Proposal | null;
  /** The checks that cannot run in these languages, in words for the user. */
  unchecked: string[];
}

export interface Batch extends Direction, Partial<Opinions> {
  terms: string[];
  top: number;
  only?: 'analogy';
  /** Senses are sought only where this is given. It is the text that the terms came from, or empty. */
  context?: string;
}

export const DEFAULT_TOP = 10;
const top = z.int().min(1).max(1000).default(DEFAULT_TOP);
/** The sentence or text that a term came from, which orders its senses. It is sent to no language model. */
const context = z.string().max(MAX_TEXT_LENGTH);

export const lookUpCalls = {
  ...calls('main', () => import('./look-up.ts'), {
    /**
     * A newer look-up on the same `channel` cancels an older one, which fails with the code `cancelled`. Only with
     * `askModel` is the language model asked, and waited for.
     */
    lookUp: z
      .strictObject({
        term: z.string(),
        ...direction,
        top,
        channel: z.string().max(64).optional(),
        askModel: z.boolean().optional(),
        context: context.optional(),
      })
      .transform(canonical),
    /** Gets a direction ready before its first look-up, and starts background training where it needs it. */
    prepareLookUp: directionAlone,
    /** One result for each term, in order. Trains first where there is no usable model, and waits for the language model. */
    translate: z
      .strictObject({
        terms: z.array(z.string()),
        ...direction,
        top,
        only: z.literal('analogy').optional(),
        context: context.default(''),
      })
      .transform(canonical),
    /** For a list: the first proposal for each term, or null. It waits for no training, and asks no language model. */
    firstProposals: z.strictObject({ terms: z.array(z.string()), ...direction }).transform(canonical),
    /** Trains first where there is no usable model. */
    assess: z.strictObject({ source: z.string(), target: z.string(), ...direction }).transform(canonical),
  }),
  ...calls('look-up', () => import('./answer.ts'), {
    /** Those of a look-up alone. It waits for no training. */
    senses: z
      .strictObject({ term: z.string(), ...direction, context: context.optional() })
      .transform(canonical),
  }),
  ...calls('look-up', () => import('./solve.ts'), {
    solve: z.strictObject({
      x: z.string(),
      y: z.string(),
      z: z.string(),
      top: z.int().min(1).max(10_000).default(DEFAULT_TOP),
    }),
  }),
};

export const lookUpSteps = {
  ...steps('look-up', () => import('./answer.ts'), 'answer', 'prepare', 'modelStatus'),
  ...steps('look-up', () => import('./assess.ts'), 'judge'),
  ...steps('look-up', () => import('./batch.ts'), 'translateSome'),
  ...steps('look-up', () => import('./third-language.ts'), 'helpingDirections'),
  ...steps('look-up', () => import('./kept-directions.ts'), 'loadDirection'),
  ...steps('look-up', () => import('./silence.ts'), 'requireLanguages'),
};
