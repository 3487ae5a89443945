/** Learns a model from a term base: weights from held-out pairs first, then the generators from all of them. */
import type { Direction } from '../../core/languages.ts';
import type { OnProgress } from '../../core/progress.ts';
import { FEWEST_FOR_HABITS } from '../answer/habits.ts';
import { foldPair } from '../answer/knowledge.ts';
import type { Library } from '../answer/library.ts';
import { fingerprintsOf, type Model } from '../answer/model.ts';
import { Translator } from '../answer/translator.ts';
import { type Start, startFor } from '../answer/weights/start.ts';
import { type Contrasts, learnContrasts } from '../checks/contrasts.ts';
import { type Components, SHIPPED } from '../components.ts';
import { type Scheduler, SEQUENTIAL } from '../scheduler.ts';
import { Morphology } from '../matching/morphology/morphology.ts';
import { SegmentTranslator } from '../memory/segment-translator.ts';
import type { Pair, Proposal, Segment } from '../proposal.ts';
import { learnMemory } from '../statistical/generator.ts';
import { learnCasing } from '../text/letter-case.ts';
import { fitRanker } from './fit-ranker.ts';
import { foldsOf } from './folds.ts';
import type { Case } from './held-out.ts';
import { backingFor, learnKnowledge } from './knowledge.ts';
import { tune } from './tuning.ts';

/** With five folds, each pair is judged by four fifths of the others. */
const CROSS_FOLDS = 5;

export interface TrainingOptions {
  direction?: Direction;
  segments?: readonly Segment[];
  onProgress?: OnProgress;
  components?: Components;
  library?: Library;
  scheduler?: Scheduler;
}

/** For work of unknown length: each call moves a little further from `from` towards `to`. */
export function pulseOf(
  onProgress: OnProgress | undefined,
  stage: string,
  from: number,
  to: number,
): () => void {
  let left = 1;
  return () => onProgress?.({ stage, fraction: to - (to - from) * (left *= 0.96) });
}

/** How the words of the pairs are inflected and capitalised. `texts` are further text in the source language. */
export function learnWriting({
  pairs,
  texts,
}: {
  pairs: readonly Pair[];
  texts: string[];
}): Pick<Model, 'alternations' | 'casing'> {
  return { alternations: new Morphology(pairs, { texts }).alternations, casing: learnCasing(pairs) };
}

export function learnOpposites({ pairs }: { pairs: readonly Pair[] }): Contrasts {
  return learnContrasts(pairs.map(foldPair));
}

export function fitWeights(
  { cases, components, start }: { cases: readonly Case[]; components: Components; start: Start },
  pulse: () => void,
): ReturnType<typeof fitRanker> {
  return fitRanker(cases, components, pulse, start);
}

export function train(
  pairs: readonly Pair[],
  {
    direction,
    segments = [],
    onProgress,
    components = SHIPPED,
    library,
    scheduler = SEQUENTIAL,
  }: TrainingOptions = {},
): Model {
  const backing = backingFor(pairs, library);
  const begin = segments.length === 0 ? 0 : (0.8 * segments.length) / (segments.length + pairs.length);
  const at = (share: number): number => begin + (1 - begin) * share;
  const memory =
    segments.length === 0
      ? undefined
      : learnMemory(
          segments.map((segment) => foldPair({ ...segment, concept: -1 })),
          components,
          pulseOf(onProgress, 'Learning from the translation memory', 0, begin),
        );

  const writing = scheduler.start(learnWriting, { pairs, texts: segments.map(({ source }) => source) });
  const contrasts = scheduler.start(learnOpposites, { pairs });

  const testing = 'Testing on entries that are set aside';
  const { decoders, cases, pretrained } = tune(
    pairs,
    memory,
    components,
    (stretch, count, share) =>
      onProgress?.({ stage: testing, fraction: at((0.7 * (stretch + share)) / count) }),
    {
      direction,
      alternations: () => writing().alternations,
      segments: memory && new SegmentTranslator(segments),
      library,
      contrasts,
      scheduler,
    },
  );
  const pulse = pulseOf(onProgress, 'Learning from every entry', at(0.7), 1);
  const weights = scheduler.start(
    fitWeights,
    { cases, components, start: startFor({ ...backing, memory }) },
    pulse,
  );
  const knowledge = learnKnowledge(pairs, memory, components, pulse, pretrained, backing, {
    contrasts,
    scheduler,
  });
  return {
    pairs: pairs.length,
    fingerprints: fingerprintsOf(pairs),
    knowledge,
    casing: library && pairs.length < FEWEST_FOR_HABITS ? library.casing : writing().casing,
    decoders,
    ...weights(),
    alternations: writing().alternations,
  };
}

/** Translates every pair with generators that never saw its concept, under the weights of `model`. */
export function* crossTranslate(
  pairs: readonly Pair[],
  model: Model,
  onProgress?: OnProgress,
): Iterable<{ pair: Pair; proposals: Proposal[] }> {
  const { memory, components, library } = model.knowledge;
  const foldAt = foldsOf(pairs, CROSS_FOLDS);
  for (let part = 0; part < CROSS_FOLDS; part++) {
    const { kept, held } = foldAt(part);
    const [stage, from, middle] = [
      'Comparing each entry with the others',
      part / CROSS_FOLDS,
      (part + 0.3) / CROSS_FOLDS,
    ];
    const knowledge = learnKnowledge(
      kept,
      memory && { system: memory, wordPairs: [] },
      components,
      pulseOf(onProgress, stage, from, middle),
      undefined,
      model.knowledge,
    );
    const translator = new Translator(kept, {
      model: { ...model, knowledge },
      referenceIndex: library?.referenceIndex,
    });
    for (const [at, pair] of held.entries()) {
      onProgress?.({ stage, fraction: middle + (0.7 * at) / held.length / CROSS_FOLDS });
      yield { pair, proposals: translator.translate(pair.source).proposals };
    }
  }
}
