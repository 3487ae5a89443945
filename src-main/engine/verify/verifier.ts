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

/** The two need nothing of each other, and so can run side by side. */
export type Check = 'meaning' | 'terms';

export class Verifier<Placed extends Segment = Segment> {
  private readonly learned: Learned | undefined;
  /** Each is absent where its check is not wanted. */
  private readonly languages: Languages | undefined;
  private readonly terms: TermChecks<Placed> | undefined;

  constructor(standard: TermStandard, only?: Check) {
    this.learned = standard.model && learnedIn(standard.model.knowledge);
    if (only !== 'terms') this.languages = languagesOf(standard.direction);
    if (only !== 'meaning') this.terms = new TermChecks(standard);
  }

  /** The segment is tidy, and `lengthRatio` is its file's usual one. The gravest fault comes first. */
  faultsIn(segment: Placed, lengthRatio?: number): RankedFault[] {
    const found = this.languages ? meaningFaultsIn(segment, this.languages, this.learned, lengthRatio) : [];
    const harms = found.map(({ kind, text, expected, message, sourceMarks, targetMarks }) => ({
      kind,
      term: text,
      expected,
      message,
      sourceMarks,
      targetMarks,
    }));
    return ranked([...harms, ...(this.terms?.faultsIn(segment) ?? [])]);
  }

  /** What only the whole file shows, once `faultsIn` has had each of its segments. */
  faultsAcross(): [Placed, RankedFault][] {
    return this.terms?.faultsAcross().map(([segment, fault]) => [segment, ranked([fault])[0]]) ?? [];
  }
}
