/** Translates held-out terms with generators that never saw them. Any thread can do a part of them. */
import { oneFor } from '../../core/memoise.ts';
import { Analogist } from '../analogy/analogist.ts';
import { describeTerm, lentTo } from '../answer/describe/describe.ts';
import { effortFor } from '../answer/gather/effort.ts';
import { decodeAll, SYSTEMS } from '../answer/gather/pool.ts';
import { type Suggesters, suggestionsFor } from '../answer/gather/suggestions.ts';
import { type Knowledge, queryFor } from '../answer/knowledge.ts';
import { type Alternations, Morphology } from '../matching/morphology/morphology.ts';
import type { SegmentTranslator } from '../memory/segment-translator.ts';
import type { Pair } from '../proposal.ts';
import { fold, tidy } from '../text/fold.ts';
import { hashText } from '../text/hash.ts';
import { type List, rowsOf } from '../text/softmax.ts';
import { append } from '../text/tally.ts';
import type { Case } from './fit-ranker.ts';

export interface HeldTerm {
  term: string;
  /** Folded. */
  references: string[];
}

export function heldTermsOf(held: readonly Pair[], most: number): HeldTerm[] {
  const references = new Map<string, string[]>();
  for (const { source, target } of held)
    if (fold(source) !== '') append(references, tidy(source), fold(target));
  return [...references]
    .sort((a, b) => hashText(a[0], 1) - hashText(b[0], 1))
    .slice(0, most)
    .map(([term, targets]) => ({ term, references: targets }));
}

/** The pairs that a fold keeps, and what was learned from them. */
export interface Trial {
  kept: readonly Pair[];
  knowledge: Knowledge;
  alternations?: Alternations;
  /** A trial with either of these stays on its thread. */
  segments?: SegmentTranslator;
  analogist?: Analogist;
}

interface Batch {
  trial: Trial;
  decoders: number[][];
  terms: readonly HeldTerm[];
}

/** Per system: its translations of those terms that it gets right somewhere. */
export function translationsOf({ trial: { knowledge }, decoders, terms }: Batch): List[][] {
  const effort = effortFor(knowledge, 'fitting');
  const lists = SYSTEMS.map((): List[] => []);
  for (const { term, references } of terms) {
    const query = queryFor(term, knowledge);
    decodeAll(query, knowledge, decoders, lentTo(query, knowledge), effort).forEach(
      (translations, system) => {
        const right = translations.map(({ text }) => references.includes(text));
        if (right.includes(true))
          lists[system].push({
            rows: rowsOf(translations.map((translation) => translation.features())),
            right,
          });
      },
    );
  }
  return lists;
}

export function caseOf(
  { term, references }: HeldTerm,
  knowledge: Knowledge,
  analogist: Analogist,
  decoders: readonly number[][],
  suggesters: Suggesters = {},
): Case {
  const query = queryFor(term, knowledge);
  const suggestions = suggestionsFor(term, {
    ...suggesters,
    referenceIndex: knowledge.library?.referenceIndex,
  });
  const { pool, described } = describeTerm(
    query,
    { knowledge, analogist, decoders, effort: effortFor(knowledge, 'fitting') },
    suggestions,
    lentTo(query, knowledge),
  );
  return { ...described, right: pool.map(({ text }) => references.includes(text)) };
}

const partsOf = oneFor(({ kept, knowledge, alternations, analogist = new Analogist(kept) }: Trial) => {
  analogist.useSubTerms(knowledge.subTerms);
  return { analogist, morphology: new Morphology(kept, { alternations }) };
});

export function casesOf({ trial, decoders, terms }: Batch): Case[] {
  const { analogist, morphology } = partsOf(trial);
  return terms.map((term) =>
    caseOf(term, trial.knowledge, analogist, decoders, { morphology, segments: trial.segments }),
  );
}
