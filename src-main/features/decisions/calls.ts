import { z } from 'zod';
import { MAX_TERM_LENGTH, MAX_TEXT_LENGTH } from '../../core/limits.ts';
import type { ChangeSummary } from '../../core/term-base.ts';
import type { Evidence, Warning } from '../../engine/proposal.ts';
import { calls, direction, language, nothing } from '../call.ts';

/** The answer to a call that changed the term base. */
export interface Undoable {
  /** For `undo`. Null where everything was already as asked. */
  change: number | null;
}

export interface Decision extends Undoable {
  source: string;
  target: string;
  decision: 'accepted' | 'rejected';
  /** The concept that holds an accepted pair. */
  concept?: number;
}

export interface UndoState {
  undo: ChangeSummary | null;
  redo: ChangeSummary | null;
}

export interface GrammarSuggestion {
  partOfSpeech?: string;
  gender?: string;
}

const four = z.array(z.string()).length(4);
const sides = { source: z.string(), target: z.string() };

/** Evidence is kept as it came, so only what is read from it for exports is checked. */
const evidenceOutline = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['analogy', 'derived']), source: four, target: four }),
  z.object({ kind: z.literal('parts'), parts: z.array(z.object({ ...sides, basis: z.string() })) }),
  z.object({ kind: z.enum(['entry', 'variant', 'memory']), ...sides }),
  z.object({
    kind: z.literal('reference'),
    ...sides,
    reference: z.string(),
    credit: z.string().max(MAX_TEXT_LENGTH),
    partOfSpeech: z.string().optional(),
    gender: z.string().optional(),
  }),
  z.object({ kind: z.literal('inflection'), form: z.string(), lemma: z.string() }),
  z.object({ kind: z.literal('language-model'), name: z.string().max(MAX_TEXT_LENGTH) }),
]);

/** As a look-up gave it. */
const proposal = z.object({
  text: z.string(),
  tier: z.enum(['entry', 'variant', 'reference', 'proposal']).default('proposal'),
  confidence: z.number().min(0).max(1),
  warnings: z.array(z.custom<Warning>((value) => typeof value === 'object' && value !== null)),
  evidence: z.array(z.custom<Evidence>((value) => evidenceOutline.safeParse(value).success)),
});

/** As a look-up gave it. */
export const sense = z
  .object({
    kind: z.enum(['abbreviation', 'definition']),
    meaning: z.string().trim().min(1).max(MAX_TEXT_LENGTH),
    abbreviation: z.string().max(MAX_TERM_LENGTH).optional(),
  })
  .refine(
    ({ kind, meaning }) => kind === 'definition' || meaning.length <= MAX_TERM_LENGTH,
    'It is too long for a term.',
  );

const pair = { ...sides, ...direction };

export const decisionCalls = {
  ...calls('look-up', () => import('./grammar.ts'), {
    /** Part of speech and gender for a term about to be accepted, by analogy with the entries that have them. */
    suggestGrammar: z.strictObject({ term: z.string(), language: language }),
  }),
  ...calls('storage', () => import('./decide.ts'), {
    /**
     * The acceptance counts as edited where `target` differs from the text of `proposal`. A reference's entry brings
     * its credit, and its part of speech and gender unless these are given or empty.
     */
    accept: z.strictObject({
      ...pair,
      proposal: proposal.optional(),
      /** See Placement. */
      concept: z.int().positive().optional(),
      synonymOf: z.int().positive().optional(),
      newConcept: z.boolean().optional(),
      sense: sense.optional(),
      partOfSpeech: z.string().max(64).optional(),
      gender: z.string().max(64).optional(),
      /** A sentence that holds the source term. */
      context: z.string().max(MAX_TEXT_LENGTH).optional(),
      /** Marks the translation as awaiting the client, with this note. Accepting it without takes the mark away. */
      awaiting: z.string().max(MAX_TEXT_LENGTH).optional(),
    }),
    reject: z.strictObject({ ...pair, proposal: proposal.optional() }),
    takeBackRejection: z.strictObject(pair),
    /**
     * Undoes the last change, or the one named, which may be an earlier one as long as no later change touched the
     * same entries. Null where there is nothing to undo.
     */
    undo: z.strictObject({ change: z.int().positive().optional() }),
    redo: nothing,
    undoState: nothing,
    /** Newest first, without those that were undone. */
    recentChanges: z.strictObject({
      offset: z.int().min(0).default(0),
      limit: z.int().min(1).max(500).default(50),
    }),
  }),
};
