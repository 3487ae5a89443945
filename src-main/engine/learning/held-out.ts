/** Describes held-out terms with generators that never saw them. Any thread can do a part of them. */
import type { Direction } from '../../core/languages.ts';
import { oneFor } from '../../core/memoise.ts';
import { Analogist } from '../analogy/analogist.ts';
import { consider } from '../answer/consider.ts';
import type { ForRanker } from '../answer/describe/describe.ts';
import { effortFor } from '../answer/gather/effort.ts';
import { loansFor } from '../answer/gather/gather.ts';
import { decodeAll, SYSTEMS } from '../answer/gather/pool.ts';
import { indexesOf, type Sources } from '../answer/gather/sources.ts';
import { type Knowledge, queryFor } from '../answer/knowledge.ts';
import { languagesOf } from '../languages/index.ts';
import type { Alternations } from '../matching/morphology/morphology.ts';
import type { SegmentTranslator } from '../memory/segment-translator.ts';
import type { Pair } from '../proposal.ts';
import { fold, tidy } from '../text/fold.ts';
import { hashText } from '../text/hash.ts';
import { type List, rowsOf } from '../text/softmax.ts';
import { append } from '../text/tally.ts';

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
export interface LearnedFold {
  direction?: Direction;
  kept: readonly Pair[];
  knowledge: Knowledge;
  alternations?: Alternations;
  /** A fold with either of these stays on its thread. */
  segments?: SegmentTranslator;
  analogist?: Analogist;
}

/** A held-out term as it was described, with the translations that the term base has for it. */
export interface Case extends ForRanker, HeldTerm {
  /** Per candidate. */
  right: boolean[];
}

interface Batch {
  fold: LearnedFold;
  decoders: number[][];
  terms: readonly HeldTerm[];
}

/** Per system: its translations of those terms that it gets right somewhere. */
export function translationsOf({ fold: { knowledge, direction }, decoders, terms }: Batch): List[][] {
  const [effort, languages] = [effortFor(knowledge, 'fitting'), languagesOf(direction)];
  const lists = SYSTEMS.map((): List[] => []);
  for (const { term, references } of terms) {
    const query = queryFor(term, knowledge, languages);
    decodeAll(query, knowledge, decoders, loansFor(query, knowledge, languages), effort).forEach(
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

const sourcesOf = oneFor((learned: LearnedFold): Omit<Sources, 'trained'> => {
  const { direction, kept, knowledge, alternations, segments, analogist = new Analogist(kept) } = learned;
  analogist.useSubTerms(knowledge.subTerms);
  const referenceIndex = knowledge.library?.referenceIndex;
  return {
    ...indexesOf(kept, { direction, alternations, segments, referenceIndex }),
    languages: languagesOf(direction),
    analogist,
  };
});

/** Each term is gathered and described as in a look-up. One that gets no candidate at all teaches nothing. */
export function casesOf({ fold: learned, decoders, terms }: Batch): Case[] {
  const { knowledge } = learned;
  const sources = {
    ...sourcesOf(learned),
    trained: { knowledge, decoders, effort: effortFor(knowledge, 'fitting') },
  };
  return terms.flatMap((held) => {
    const { described } = consider({ term: held.term }, sources);
    if (described.method !== 'ranker' || described.traits.length === 0) return [];
    return {
      ...described,
      ...held,
      right: described.traits.map(({ text }) => held.references.includes(text)),
    };
  });
}
