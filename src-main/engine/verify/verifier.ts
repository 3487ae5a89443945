/** Checks translated segments against a term base: its terms, its forbidden terms, and numbers and opposites. */
import type { FaultKind } from '../../core/findings.ts';
import { learnedIn } from '../answer/knowledge.ts';
import type { Learned } from '../checks/discrepancies.ts';
import { meaningFaultsIn } from '../checks/meaning.ts';
import { type Languages, languagesOf } from '../languages/index.ts';
import type { Segment, Span } from '../proposal.ts';
import type { TermStandard } from './bitext.ts';
import { ranked, type RankedFault } from './ranking.ts';
import { TermChecks } from './term-checks.ts';

export interface SegmentFault {
  kind: FaultKind;
  /** The term, word or number at issue: the source's, but for a forbidden term and an added number. */
  term: string;
  /** What should stand in the translation; empty where nothing is known to. */
  expected: string;
  message: string;
  sourceMarks: Span[];
  targetMarks: Span[];
  /** The entry that it goes against. */
  concept?: number;
}

export class Verifier<Placed extends Segment = Segment> {
  private readonly learned: Learned | undefined;
  private readonly languages: Languages;
  private readonly terms: TermChecks<Placed>;

  constructor(standard: TermStandard) {
    this.languages = languagesOf(standard.direction);
    this.learned = standard.model && learnedIn(standard.model.knowledge);
    this.terms = new TermChecks(standard);
  }

  /** The segment is tidy, and `lengthRatio` is its file's usual one. The gravest fault comes first. */
  faultsIn(segment: Placed, lengthRatio?: number): RankedFault[] {
    const harms = meaningFaultsIn(segment, this.languages, this.learned, lengthRatio).map(
      ({ kind, text, expected, message, sourceMarks, targetMarks }) => ({
        kind,
        term: text,
        expected,
        message,
        sourceMarks,
        targetMarks,
      }),
    );
    return ranked([...harms, ...this.terms.faultsIn(segment, harms)]);
  }

  /** What only the whole file shows, once `faultsIn` has had each of its segments. */
  faultsAcross(): [Placed, RankedFault][] {
    return this.terms.faultsAcross().map(([segment, fault]) => [segment, ranked([fault])[0]]);
  }
}
