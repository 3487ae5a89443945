/** Turns the supports of a candidate into evidence that a translator can read. */
import type { AnalogyEvidence, DerivedEvidence, Factorisation, Four } from '../proposal.ts';
import { fold, tidy } from '../text/fold.ts';
import { Budget } from './budget.ts';
import type { AnalogyCandidate, Support } from './candidates.ts';
import { factorise, piecesOf, snapToEdges, wordsBroken } from './factors.ts';
import { GAP } from './sub-terms.ts';

/** An analogy that takes longer than this to cut is too tangled to be worth showing. */
const FACTORISING_STEPS = 100_000;
/** How many supports are cut beyond those asked for, in the hope of a clearer one. */
const SPARE_SUPPORTS = 2;
/** A cut inside a word in all four terms is as hard to read as one more factor. */
const BROKEN_WORD_COST = 1 / 4;

interface Side {
  written: Four<string>;
  factors: Factorisation;
  obscurity: number;
}

function sideOf(support: Support, side: 'source' | 'target', last: string): Side | undefined {
  const examples = [support.x, support.y, support.z];
  const folded = [...examples.map((example) => example[side]), fold(last)] as Four<string>;
  const written = [
    ...examples.map((example) =>
      example.pair ? tidy(example.pair[side]) : example[side].replaceAll(GAP, '…'),
    ),
    tidy(last),
  ] as Four<string>;
  const degree = side === 'source' ? support.sourceDegree : support.targetDegree;
  const found = factorise(folded, degree, new Budget(FACTORISING_STEPS));
  if (!found) return undefined;
  const cuts = snapToEdges(folded, found);
  const broken = cuts.ends.reduce((sum, end) => sum + wordsBroken(folded, end), 0);
  return {
    written,
    factors: piecesOf(written, cuts),
    obscurity: cuts.ends.length + broken * BROKEN_WORD_COST,
  };
}

function evidenceOf(
  { x, y, z, via }: Support,
  source: Side,
  target: Side,
): AnalogyEvidence | DerivedEvidence {
  const references = [x, y, z].map(({ pair }) => pair?.reference ?? null);
  const sides = {
    source: source.written,
    target: target.written,
    ...(references.some(Boolean) && { references }),
  };
  const factors = { source: source.factors, target: target.factors };
  if (x.pair && y.pair && z.pair) {
    return { kind: 'analogy', ...sides, concepts: [x.pair.concept, y.pair.concept, z.pair.concept], factors };
  }
  const conceptOf = ({ pair }: Support['x']): number | null => pair?.concept ?? null;
  return {
    kind: 'derived',
    via: via ?? 'sub-term',
    ...sides,
    concepts: [conceptOf(x), conceptOf(y), conceptOf(z)],
    factors,
  };
}

/** The clearest analogies for a candidate: between entries first, then of low degree and cut at word edges. */
export function explain(
  candidate: AnalogyCandidate,
  term: string,
  proposal: string,
  most: number,
): (AnalogyEvidence | DerivedEvidence)[] {
  const explained: { evidence: AnalogyEvidence | DerivedEvidence; obscurity: number }[] = [];
  for (const support of candidate.supports) {
    if (explained.length >= most + SPARE_SUPPORTS) break;
    const source = sideOf(support, 'source', term);
    const target = source && sideOf(support, 'target', proposal);
    if (!source || !target) continue;
    explained.push({
      evidence: evidenceOf(support, source, target),
      obscurity: source.obscurity + target.obscurity,
    });
  }
  const isDerived = ({ evidence }: (typeof explained)[number]): number => Number(evidence.kind === 'derived');
  return explained
    .sort((a, b) => isDerived(a) - isDerived(b) || a.obscurity - b.obscurity)
    .slice(0, most)
    .map(({ evidence }) => evidence);
}
