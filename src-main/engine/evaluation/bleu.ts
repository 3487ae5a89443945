/** Corpus BLEU (Papineni et al., 2002), without smoothing. */
import { tokenise } from '../text/tokens.ts';

export interface Hypothesis {
  /** Empty where nothing was proposed. */
  text: string;
  references: readonly string[];
}

const ORDER = 4;

/** From 0 to 1, ignoring case. */
export function bleu(hypotheses: readonly Hypothesis[], unit: 'characters' | 'words'): number {
  const split = (text: string): string[] => {
    const lower = text.normalize('NFC').toLowerCase();
    return unit === 'characters' ? [...lower] : tokenise(lower).map((token) => token.text);
  };
  const matched = new Array<number>(ORDER).fill(0);
  const proposed = new Array<number>(ORDER).fill(0);
  let referenceLength = 0;
  for (const hypothesis of hypotheses) {
    const units = split(hypothesis.text);
    const references = hypothesis.references.map(split);
    referenceLength += closestLength(references, units.length);
    for (let n = 1; n <= ORDER; n++) {
      const allowed = references.map((reference) => countNgrams(reference, n));
      for (const [ngram, count] of countNgrams(units, n)) {
        proposed[n - 1] += count;
        matched[n - 1] += Math.min(count, Math.max(...allowed.map((counts) => counts.get(ngram) ?? 0)));
      }
    }
  }
  if (matched.includes(0)) return 0;
  const logPrecision = matched.reduce((sum, count, n) => sum + Math.log(count / proposed[n]), 0) / ORDER;
  const logBrevity = Math.min(0, 1 - referenceLength / proposed[0]);
  return Math.exp(logPrecision + logBrevity);
}

function closestLength(references: readonly string[][], length: number): number {
  const lengths = references.map((reference) => reference.length);
  return lengths.sort((a, b) => Math.abs(a - length) - Math.abs(b - length) || a - b)[0];
}

function countNgrams(units: readonly string[], n: number): Map<string, number> {
  const counts = new Map<string, number>();
  for (let start = 0; start + n <= units.length; start++) {
    const ngram = units.slice(start, start + n).join('\0');
    counts.set(ngram, (counts.get(ngram) ?? 0) + 1);
  }
  return counts;
}
