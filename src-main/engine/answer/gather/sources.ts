/** What a term is answered from, and what is asked about it. */
import type { Direction } from '../../../core/languages.ts';
import type { Analogist } from '../../analogy/analogist.ts';
import { type Languages, languagesOf } from '../../languages/index.ts';
import { type Alternations, Morphology } from '../../matching/morphology/morphology.ts';
import type { ReferenceIndex } from '../../matching/reference-index.ts';
import { Variants } from '../../matching/variants.ts';
import type { SegmentTranslator } from '../../memory/segment-translator.ts';
import type { Pair, Segment } from '../../proposal.ts';
import type { RecentPhrases } from '../../statistical/recent.ts';
import type { Habits } from '../habits.ts';
import type { Knowledge } from '../knowledge.ts';
import type { Effort } from './effort.ts';
import type { Forbidden } from './house-wording.ts';

/** Each adds a kind of candidate. */
export interface Indexes {
  morphology?: Morphology;
  variants?: Variants;
  segments?: SegmentTranslator;
  referenceIndex?: ReferenceIndex;
  /** Some of the memories' segments whose source holds a term. */
  concordance?: (term: string) => Segment[];
}

export interface Trained {
  knowledge: Knowledge;
  /** Per system. */
  decoders: readonly number[][];
  effort: Effort;
  recent?: RecentPhrases;
}

export interface Sources extends Indexes {
  languages: Languages;
  analogist: Analogist;
  /** Without it, analogy and the references answer alone. */
  trained?: Trained;
  /** What the entries show without training. It is asked for only where there is no other way to judge. */
  habits?: () => Habits;
}

/** What a language model says of a term. */
export interface Opinion {
  name: string;
  /** Tidy, and best first. */
  translations: string[];
  /** Whether it was shown entries. */
  sawEntries: boolean;
}

export interface Question {
  /** Tidy, and as written. */
  term: string;
  /** Whether it is an entry's own term, translated or not. No other entry is then taken for it. */
  isEntry?: boolean;
  /** Whether it is listed as an abbreviation, however it is written. */
  isAbbreviation?: boolean;
  /** Keeps to analogies between entries. */
  only?: 'analogy';
  forbidden?: Forbidden;
  /** Translations from elsewhere, to be judged beside the generators' own. */
  given?: readonly string[];
  /** Its translations are judged likewise. */
  opinion?: Opinion;
  /** Called between stages; it throws to cancel the look-up. */
  checkpoint?: () => void;
}

/** For pairs that do not change. `alternations` spare learning them again. */
export function indexesOf(
  pairs: readonly Pair[],
  {
    direction,
    alternations,
    ...others
  }: { direction?: Direction; alternations?: Alternations } & Pick<
    Indexes,
    'segments' | 'referenceIndex' | 'concordance'
  >,
): Indexes {
  const language = languagesOf(direction).source;
  return {
    ...others,
    morphology: new Morphology(pairs, { alternations, language }),
    variants: new Variants(pairs),
  };
}
