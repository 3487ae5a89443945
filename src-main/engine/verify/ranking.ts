/** Orders the faults of one segment by harm, and keeps their number within what can be read. */
import { byHarm, FAULT_NAMES, type Harm, HARM_OF } from '../../core/findings.ts';
import type { SegmentFault } from './verifier.ts';

export type RankedFault = SegmentFault & { harm: Harm };

const KINDS = Object.keys(FAULT_NAMES);
/** Each finding repeats its segment, which may be pages long. */
const MOST_OF_A_KIND = 8;
const MOST_MARKS = 20;

/** A number on one side only is most often a page number or a reference. */
function harmOf({ kind, sourceMarks, targetMarks }: SegmentFault): Harm {
  return kind === 'number' && (sourceMarks.length === 0 || targetMarks.length === 0)
    ? 'medium'
    : HARM_OF[kind];
}

/** A word that became its opposite is not told of again as another name. Ranking twice changes nothing. */
export function ranked<Fault extends SegmentFault>(found: readonly Fault[]): (Fault & RankedFault)[] {
  const marked = found.flatMap(({ kind, sourceMarks }) => (kind === 'opposite' ? sourceMarks : []));
  const faults = found.filter(
    ({ kind, sourceMarks: [mark] }) =>
      kind !== 'replaced' || !marked.some(([from, to]) => from <= mark[0] && mark[0] < to),
  );
  const kept = KINDS.flatMap((kind) => {
    const all = faults.filter((fault) => fault.kind === kind);
    return all.slice(0, MOST_OF_A_KIND).map((fault, at) => ({
      ...fault,
      harm: harmOf(fault),
      message:
        at === MOST_OF_A_KIND - 1 && all.length > MOST_OF_A_KIND
          ? `${fault.message} The segment has more findings of this kind, which are not listed.`
          : fault.message,
      sourceMarks: fault.sourceMarks.slice(0, MOST_MARKS),
      targetMarks: fault.targetMarks.slice(0, MOST_MARKS),
    }));
  });
  return byHarm(kept);
}
