/** Counts all that the generators and the features need from a set of pairs. */
import { type Backing, foldPair, type Knowledge, SELF_SUFFICIENT, timesSeen } from '../answer/knowledge.ts';
import type { Library } from '../answer/library.ts';
import { type Contrasts, learnContrasts } from '../checks/contrasts.ts';
import type { Components } from '../components.ts';
import { type Scheduler, SEQUENTIAL } from '../scheduler.ts';
import type { Pair } from '../proposal.ts';
import { learnGenerator, type Memory, type Pretrained } from '../statistical/generator.ts';
import { subTermsOf } from '../statistical/sub-terms.ts';
import { countCopiedEndings, learnCopying } from '../statistical/tables/copying.ts';
import { learnInflections } from '../statistical/tables/ending-changes.ts';
import { buildCharacterModel } from '../text/character-model.ts';
import { acronymsIn } from '../text/codes.ts';
import { hashText } from '../text/hash.ts';
import { PairIndex } from '../text/pair-index.ts';

export function backingFor(pairs: readonly Pair[], library: Library | undefined): Backing {
  return { library, leans: library !== undefined && pairs.length < SELF_SUFFICIENT };
}

/** What is counted from whole terms, and needs no alignment. */
export function learnTexts({
  written,
  withCopying,
}: {
  written: readonly Pair[];
  withCopying: boolean;
}): Pick<Knowledge, 'characters' | 'copying' | 'acronyms'> {
  const pairs = written.map(foldPair);
  return {
    characters: buildCharacterModel(pairs.map(({ target }) => target)),
    copying: withCopying ? learnCopying(pairs) : undefined,
    acronyms: acronymsIn(written.map(({ target }) => target)),
  };
}

/** What is taken over from knowledge of nearly the same pairs. */
export type PretrainedKnowledge = Pretrained & Partial<Pick<Knowledge, 'copying'>>;

/** What spares work: the contrasts where they are learned elsewhere, and other threads. */
export interface Shortcuts {
  contrasts?: () => Contrasts;
  scheduler?: Scheduler;
}

export function learnKnowledge(
  written: readonly Pair[],
  memory: Memory | undefined,
  components: Components,
  pulse: () => void,
  pretrained?: PretrainedKnowledge,
  { library, leans = false }: Backing = {},
  { contrasts, scheduler = SEQUENTIAL }: Shortcuts = {},
): Knowledge {
  const pairs = written.map(foldPair);
  const texts = scheduler.start(learnTexts, { written, withCopying: !leans && !pretrained?.copying });
  // A small glossary has too few words to add to the references' spelling. A memory has enough.
  const spells = !leans || memory !== undefined;
  const generator = learnGenerator(
    pairs,
    leans ? { ...components, spelling: components.spelling && spells, morphs: false } : components,
    pulse,
    {
      pretrained,
      scheduler,
      wordPairs: spells ? [...(memory?.wordPairs ?? []), ...(library?.wordPairs ?? [])] : [],
      forms: leans ? library?.generator.words.forms : undefined,
      classes: leans ? undefined : library?.generator.words.grammar?.classes,
    },
  );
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
    library,
    leans,
    subTerms: memory ? subTermsOf(memory.system) : [],
    copiedEndings: countCopiedEndings(
      pairs,
      (word) => timesSeen({ generator, memory: memory?.system, library }, word) <= 2,
    ),
    inflections: leans && library ? library.inflections : learnInflections(generator.words.lexicon),
    ...texts(),
    copying: pretrained?.copying ?? texts().copying,
    contrasts: contrasts?.() ?? learnContrasts(pairs),
    targets,
    lengthRatio: targetLength / sourceLength,
    letters: new Set(
      [...systems, ...(library ? [library.generator.words] : [])].flatMap(({ lexicon }) => [
        ...new Set(lexicon.source.vocabulary.words.join('')),
      ]),
    ),
  };
}
