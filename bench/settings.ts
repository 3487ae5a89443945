/** The engine trained outside the app, for the scripts that fit weights and for ablations. The mirror must have been started. */
import { Analogist } from '../src-main/engine/analogy/analogist.ts';
import { effortFor } from '../src-main/engine/answer/gather/effort.ts';
import { indexesOf, type Sources } from '../src-main/engine/answer/gather/sources.ts';
import type { Library } from '../src-main/engine/answer/library.ts';
import type { Model } from '../src-main/engine/answer/model.ts';
import { languagesOf } from '../src-main/engine/languages/index.ts';
import { trainLibrary } from '../src-main/engine/learning/references.ts';
import { train, type TrainingOptions } from '../src-main/engine/learning/training.ts';
import { SegmentTranslator } from '../src-main/engine/memory/segment-translator.ts';
import type { Pair } from '../src-main/engine/proposal.ts';
import { SEGMENTS_READ } from '../src-main/termbase/memory/attest.ts';
import type { Direction } from './data.ts';
import { publishedReferences, sourcesFor } from './library.ts';
import { concordanceOf, segmentsOf } from './memories.ts';

export interface Setting {
  model: Model;
  sources: Sources;
}

export function trained(
  pairs: readonly Pair[],
  direction: Direction,
  options: TrainingOptions = {},
): Setting {
  const { library, segments } = options;
  const model = train(pairs, { ...options, direction });
  const referenceIndex = library?.referenceIndex;
  const analogist = new Analogist([...pairs, ...(referenceIndex?.terminologies.flat() ?? [])]);
  analogist.useSubTerms(model.knowledge.subTerms);
  const sources = {
    ...indexesOf(pairs, {
      direction,
      referenceIndex,
      alternations: model.alternations,
      segments: segments && new SegmentTranslator(segments),
      concordance: segments && concordanceOf(segments, SEGMENTS_READ),
    }),
    languages: languagesOf(direction),
    analogist,
    trained: { ...model, effort: effortFor(model.knowledge, 'look-up') },
  };
  return { model, sources };
}

let last: { to: string; library: Library } | undefined;

/** From English, with the whole library. */
export async function settingFor({
  to,
  memory,
  pairs = [],
  components,
}: { to: string; memory?: string; pairs?: readonly Pair[] } & Pick<
  TrainingOptions,
  'components'
>): Promise<Setting> {
  const direction = { set: 'everyday', from: 'en', to };
  if (last?.to !== to) {
    const referenceIndex = await publishedReferences(direction, sourcesFor(direction));
    last = { to, library: { ...trainLibrary(referenceIndex, direction), referenceIndex } };
  }
  const segments = memory === undefined ? undefined : segmentsOf(memory);
  return trained(pairs, direction, { library: last.library, segments, components });
}
