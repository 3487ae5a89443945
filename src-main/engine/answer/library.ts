/** What the references teach. It is learned once for a direction, and shared by every term base that consults them. */
import type { Contrasts } from '../checks/contrasts.ts';
import type { EndingChange } from '../matching/endings.ts';
import type { ReferenceIndex } from '../matching/reference-index.ts';
import type { Generator } from '../statistical/generator.ts';
import type { EndingRespellings } from '../statistical/spelling/endings.ts';
import type { CopiedEndings } from '../statistical/tables/copying.ts';
import type { ChoiceModel } from '../text/choice-model.ts';
import type { Casing } from '../text/letter-case.ts';
import type { Ngrams } from '../text/ngrams.ts';
import type { ConfidenceBounds } from './decide/calibration.ts';
import type { TrialTerm } from './model.ts';

/** What is stored. */
export interface LibraryModel {
  generator: Generator;
  /** For the spelling model of a term base that is large enough to have its own. */
  wordPairs: [string, string][];
  inflections: EndingChange[];
  characters: Ngrams;
  contrasts: Contrasts;
  casing: Casing;
  copying: ChoiceModel;
  copiedEndings: CopiedEndings;
  respelledEndings: EndingRespellings;
  acronyms: Set<string>;
  /** The parts of the translations' compounds that neither a term nor a dictionary has as a word. */
  pieces: Set<string>;
  /** How far confidence may go, from holding out one reference against the others. */
  bounds?: ConfidenceBounds;
  /** Of that reference. */
  trialTerms?: TrialTerm[];
}

export interface Library extends LibraryModel {
  referenceIndex: ReferenceIndex;
}
