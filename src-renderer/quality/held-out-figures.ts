/** What the held-out terms say about proposals, in a translator's words. */
import type { HeldOutQuality } from '../../src-main/features/quality/calls.ts';
import { formatNumber, percent } from '../wording/format.ts';
import type { Figure, Series } from './figure.ts';
import { likelyRange, rangeText, TOO_FEW } from './uncertainty.ts';

/** Confidences that a reviewer might choose for accepting in bulk. */
const THRESHOLDS = [0.95, 0.9, 0.8, 0.7, 0.6, 0.5, 0];
/** A gap between confidence and accuracy that would not change a decision. */
const FAIR_GAP = 0.05;

interface Outcome {
  terms: number;
  coverage: number;
  precision: number;
}

/** What accepting every first proposal at or above a confidence would have come to. */
function outcomeAt(quality: HeldOutQuality, threshold: number): Outcome | null {
  const point = quality.precisionByCoverage.findLast((candidate) => candidate.threshold >= threshold);
  return point ? { ...point, terms: Math.round(point.coverage * quality.terms) } : null;
}

export function recallFigure({ recallByRank, terms }: HeldOutQuality): Figure {
  const [first, last] = [recallByRank[0], recallByRank[recallByRank.length - 1]];
  const points = recallByRank.map((y, index) => ({ x: String(index + 1), y }));
  return {
    title: 'How far down the list is the right term?',
    finding:
      `Your own translation came first for ${percent(first)} of the terms, and was among the first ` +
      `${recallByRank.length} for ${percent(last)}.${last < 1 ? ' For the rest you would have had to edit or type it.' : ''}`,
    table: {
      columns: ['Proposals read', 'Right term found', 'Likely range'],
      rows: points.map(({ x, y }) => [x, percent(y), rangeText(y, terms)]),
    },
    plot: {
      x: { title: 'Proposals read', unit: 'label' },
      y: { title: 'Right term found', unit: 'share' },
      series: [{ name: 'Right term found', shape: 'bars', colour: 'accent', points }],
    },
  };
}

export function precisionFigure(quality: HeldOutQuality): Figure {
  const outcomes = THRESHOLDS.flatMap((threshold) => {
    const outcome = outcomeAt(quality, threshold);
    return outcome ? [{ ...outcome, threshold }] : [];
  });
  const example = outcomes.find(
    ({ threshold, terms }) => threshold > 0 && threshold <= 0.9 && terms >= TOO_FEW,
  );
  // The curve's start swings between all right and all wrong on a handful of terms.
  const points = quality.precisionByCoverage
    .filter(({ coverage }) => Math.round(coverage * quality.terms) >= TOO_FEW)
    .map(({ coverage, precision }) => ({ x: coverage, y: precision }));
  return {
    title: 'How much can you accept in bulk?',
    finding: example
      ? `Accepting every first proposal of ${percent(example.threshold)} confidence or more would have settled ` +
        `${percent(example.coverage)} of the terms, and ${percent(example.precision)} of those would have been right ` +
        `(likely range ${rangeText(example.precision, example.terms)}). The more you accept unread, the more errors come with it.`
      : 'Too few proposals were confident enough to tell. For now, read every proposal before you accept it.',
    table: {
      columns: ['Confidence', 'Terms', 'Share of all', 'Right', 'Likely range'],
      rows: outcomes.map(({ threshold, terms, coverage, precision }) => [
        threshold > 0 ? `${percent(threshold)} or more` : 'Any',
        formatNumber(terms),
        percent(coverage),
        percent(precision),
        rangeText(precision, terms),
      ]),
    },
    plot:
      points.length < 2
        ? null
        : {
            x: { title: 'Terms accepted, most confident first', unit: 'share' },
            y: { title: 'Right', unit: 'share' },
            series: [{ name: 'Right', shape: 'line', colour: 'accent', points }],
          },
  };
}

function calibrationFinding({ calibration }: HeldOutQuality): string {
  const solid = calibration.filter((bin) => bin.terms >= TOO_FEW);
  if (solid.length === 0)
    return 'There are too few terms at any level of confidence to tell. Go by the evidence, not by the percentage.';
  const gapOf = (bin: (typeof solid)[number]): number => Math.abs(bin.confidence - bin.accuracy);
  const [worst] = solid
    .filter((bin) => {
      const [low, high] = likelyRange(bin.accuracy, bin.terms);
      return gapOf(bin) > FAIR_GAP && (bin.confidence < low || bin.confidence > high);
    })
    .sort((a, b) => gapOf(b) - gapOf(a));
  const example = worst ?? solid[solid.length - 1];
  const verdict = !worst
    ? 'As far as these terms can tell, yes'
    : `Not everywhere: it can be too ${worst.confidence > worst.accuracy ? 'bold' : 'modest'}`;
  return `${verdict}. Of ${formatNumber(example.terms)} proposals marked about ${percent(example.confidence)}, ${percent(example.accuracy)} were right. Points under the dashed line promise more than they keep.`;
}

export function calibrationFigure(quality: HeldOutQuality): Figure {
  const pointsOf = (solid: boolean): Series['points'] =>
    quality.calibration
      .filter((bin) => bin.terms >= TOO_FEW === solid)
      .map((bin) => ({ x: bin.confidence, y: bin.accuracy }));
  const series: Series[] = [
    { name: 'Measured', shape: 'dots', colour: 'accent', points: pointsOf(true) },
    { name: `Fewer than ${TOO_FEW} terms`, shape: 'rings', colour: 'accent', points: pointsOf(false) },
    { name: 'Ideal', shape: 'guide', colour: 'ink-muted', points: [0, 1].map((end) => ({ x: end, y: end })) },
  ];
  return {
    title: 'Does the confidence mean what it says?',
    finding: calibrationFinding(quality),
    table: {
      columns: ['Confidence', 'Terms', 'Right', 'Likely range'],
      rows: quality.calibration.map(({ from, to, terms, accuracy }) => [
        `${Math.round(from * 100)}–${percent(to)}`,
        formatNumber(terms),
        percent(accuracy),
        rangeText(accuracy, terms),
      ]),
    },
    plot:
      quality.calibration.length === 0
        ? null
        : {
            x: { title: 'Confidence shown', unit: 'share' },
            y: { title: 'Right', unit: 'share' },
            series: series.filter(({ points }) => points.length > 0),
          },
  };
}
