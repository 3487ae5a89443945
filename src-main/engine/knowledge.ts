/** Everything that is counted from a set of pairs, as against the weights, which are fitted on other pairs. */
import type { Components } from './components.ts';
import type { Pair, Segment } from './proposal.ts';
import { learnContrasts, type Contrasts } from './ranking/contrasts.ts';

import { learnGenerator, type Generator, type Groundwork, type Memory } from './statistical/generator.ts';
import { subTermsOf } from './statistical/sub-terms.ts';
import type { System } from './statistical/system.ts';
import { countOf } from './statistical/tables/lexicon.ts';
import { buildCharacterModel } from './text/character-model.ts';
import { fold } from './text/fold.ts';
import { hashText } from './text/hash.ts';
import type { Ngrams } from './text/ngrams.ts';
import { PairIndex } from './text/pair-index.ts';

export interface Knowledge {
  components: Components;
  generator: Generator;
  memory: System | undefined;
  /** Examples for analogy besides the entries. A memory always gives them, since its segments are no entries. */
  subTerms: Segment[];
  characters: Ngrams;
  contrasts: Contrasts;

  /** The translations that are taken, each by its hash and its length. */
  targets: PairIndex;
  /** Target characters per source character. */
  lengthRatio: number;
  /** Every letter of the source side. */
  letters: Set<string>;
}

/** How often a folded source word occurs in the term base and the memory together. */
export function timesSeen({ generator, memory }: Knowledge, word: string): number {
  const inMemory = memory ? countOf(memory.lexicon.source, memory.lexicon.source.vocabulary.find(word)) : 0;
  return (generator.wordCounts.get(word) ?? 0) + inMemory;
}

export function foldPair({ source, target, concept }: Pair): Pair {
  return { source: fold(source), target: fold(target), concept };
}

/** The pairs are folded. */
export function learnKnowledge(
  pairs: readonly Pair[],
  memory: Memory | undefined,
  components: Components,
  pulse: () => void,
  groundwork?: Groundwork,
): Knowledge {
  const generator = learnGenerator(pairs, memory, components, pulse, groundwork);
  const targets = new PairIndex(pairs.length);
  let [sourceLength, targetLength] = [1, 1];
  for (const { source, target } of pairs) {
    targets.add(hashText(target), target.length);
    sourceLength += source.length;
    targetLength += target.length;
  }
  const systems = memory ? [generator.words, memory.system] : [generator.words];
  return {
    components,
    generator,
    memory: memory?.system,
    subTerms: systems.slice(components.subTerms ? 0 : 1).flatMap(subTermsOf),
    characters: buildCharacterModel(pairs.map(({ target }) => target)),
    contrasts: learnContrasts(pairs),

    targets,
    lengthRatio: targetLength / sourceLength,
    letters: new Set(
      systems.flatMap(({ lexicon }) => [...new Set(lexicon.source.vocabulary.words.join(''))]),
    ),
  };
}
