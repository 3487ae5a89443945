export interface Verdict {
  label: string;
  tone: 'good' | 'caution' | 'doubt';
  /** Rounded down and never 100: only the term base itself is certain. */
  figure: string;
}

/** Wrong about one time in five at the worst. */
const LIKELY = 0.8;
/** Below this a proposal is more often wrong than right. */
const POSSIBLE = 0.5;

export function verdictOf(confidence: number): Verdict {
  const hundredths = Math.min(99, Math.floor(confidence * 100 + 1e-9));
  const figure = hundredths < 1 ? '<1%' : `${hundredths}%`;
  if (confidence >= LIKELY) return { label: 'Likely', tone: 'good', figure };
  if (confidence >= POSSIBLE) return { label: 'Possible', tone: 'caution', figure };
  return { label: 'Not sure', tone: 'doubt', figure };
}
