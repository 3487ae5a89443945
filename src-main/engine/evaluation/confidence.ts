/** Whether the confidence of first proposals can be trusted. */
import type { HeldOutResult } from '../proposal.ts';

export interface CalibrationBin {
  /** The bin holds confidences from `from` up to `to`. */
  from: number;
  to: number;
  terms: number;
  /** The mean confidence, and the share of first proposals that were right. */
  confidence: number;
  accuracy: number;
}

/** What comes of accepting every first proposal at or above a confidence. */
export interface ThresholdPoint {
  threshold: number;
  /** Of all terms, those without a proposal included. */
  coverage: number;
  precision: number;
}

export interface ConfidenceCurves {
  /** Empty bins are left out. */
  calibration: CalibrationBin[];
  /** Expected calibration error: the mean gap between confidence and accuracy, over ten bins. */
  ece: number;
  /** From the highest threshold down. */
  precisionByCoverage: ThresholdPoint[];
  /** The largest share of terms that one threshold answers with 90% precision. */
  answerableAt90: number;
}

interface Answer {
  confidence: number;
  right: boolean;
}

const BINS = 10;
const TRUSTED_PRECISION = 0.9;

export function confidenceCurves(results: readonly HeldOutResult[]): ConfidenceCurves {
  const answers = results.flatMap(({ rank, confidence }) =>
    confidence === null ? [] : [{ confidence, right: rank === 1 }],
  );
  const calibration = calibrationBins(answers);
  const precisionByCoverage = thresholdPoints(answers, results.length);
  return {
    calibration,
    ece: calibration.reduce(
      (sum, bin) => sum + (bin.terms / answers.length) * Math.abs(bin.confidence - bin.accuracy),
      0,
    ),
    precisionByCoverage,
    answerableAt90:
      precisionByCoverage.findLast((point) => point.precision >= TRUSTED_PRECISION)?.coverage ?? 0,
  };
}

function calibrationBins(answers: readonly Answer[]): CalibrationBin[] {
  const bins = Array.from({ length: BINS }, (): Answer[] => []);
  for (const answer of answers) bins[Math.min(BINS - 1, Math.floor(answer.confidence * BINS))].push(answer);
  return bins
    .map((bin, index) => ({
      from: index / BINS,
      to: (index + 1) / BINS,
      terms: bin.length,
      confidence: bin.reduce((sum, answer) => sum + answer.confidence, 0) / bin.length,
      accuracy: bin.filter((answer) => answer.right).length / bin.length,
    }))
    .filter((bin) => bin.terms > 0);
}

function thresholdPoints(answers: readonly Answer[], terms: number): ThresholdPoint[] {
  const sorted = answers.toSorted((a, b) => b.confidence - a.confidence);
  const points: ThresholdPoint[] = [];
  let right = 0;
  sorted.forEach((answer, index) => {
    if (answer.right) right++;
    // No threshold can part answers of equal confidence.
    if (sorted[index + 1]?.confidence === answer.confidence) return;
    points.push({
      threshold: answer.confidence,
      coverage: (index + 1) / terms,
      precision: right / (index + 1),
    });
  });
  return points;
}
