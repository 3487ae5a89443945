/** The checks of a file's terms. */
import type { Segment } from '../proposal.ts';
import { BitextReader, type TermStandard } from './bitext.ts';
import { forbiddenIn } from './forbidden-terms.ts';
import { missingFrom, prescriptionsIn } from './missing-terms.ts';
import { ReplacedNames } from './replaced-names.ts';
import { VariedTerms } from './varied-terms.ts';
import type { SegmentFault } from './verifier.ts';

export class TermChecks<Placed extends Segment = Segment> {
  private readonly reader: BitextReader;
  private readonly names: ReplacedNames | undefined;
  private readonly varied: VariedTerms<Placed>;

  constructor(standard: TermStandard) {
    this.reader = new BitextReader(standard);
    const { referenceIndex } = this.reader;
    this.names = referenceIndex?.words.length ? new ReplacedNames(this.reader, referenceIndex) : undefined;
    this.varied = new VariedTerms(this.reader);
  }

  /** The segment is tidy. Each entry is told of once. */
  faultsIn(segment: Placed): SegmentFault[] {
    const { reader } = this;
    const bitext = reader.read(segment);
    const forbidden = new Map<number | undefined, SegmentFault>();
    for (const fault of forbiddenIn(bitext, reader)) {
      const first = forbidden.get(fault.concept);
      if (first) first.targetMarks.push(...fault.targetMarks);
      else forbidden.set(fault.concept, fault);
    }
    const prescriptions = prescriptionsIn(bitext, reader);
    this.varied.note(segment, bitext, prescriptions);
    const missing = prescriptions
      .filter(({ uses }) => !uses.some(({ terms }) => terms.some(({ concept }) => forbidden.has(concept))))
      .flatMap((prescription) => missingFrom(bitext, prescription, reader) ?? []);
    return [...forbidden.values(), ...missing, ...(this.names?.in(bitext) ?? [])];
  }

  /** What only the whole file shows, once `faultsIn` has had each of its segments. */
  faultsAcross(): [Placed, SegmentFault][] {
    return this.varied.faults();
  }
}
