/** What is known of the candidates of analogy alone. It needs no training. */
import { scoreCharacters } from '../../text/character-model.ts';
import type { Ngrams } from '../../text/ngrams.ts';
import { rowsOf } from '../../text/softmax.ts';
import type { Candidate } from '../gather/pool.ts';

export const ANALOGY_FEATURES = [
  'bias',
  'logWeight',
  'logTotalWeight',
  'fluencyPerSymbol',
  'fluencyBehindBest',
  'closeness',
  'onlyDerived',
  'logTermLength',
] as const;

export type AnalogyFeature = (typeof ANALOGY_FEATURES)[number];

/** The row of a candidate that no analogy gives is empty. */
export function analogyRows(term: string, pool: readonly Candidate[], characters?: Ngrams): Float32Array {
  const fluencies = pool.map(({ text, analogy }) =>
    analogy && characters ? scoreCharacters(characters, text) : -Infinity,
  );
  const weights = pool.map(({ analogy }) => (analogy ? analogy.weight + analogy.derivedWeight : 0));
  const [mostFluent, total] = [Math.max(...fluencies), weights.reduce((sum, weight) => sum + weight, 0)];
  return rowsOf(
    pool.map(({ text, analogy }, at) => {
      const features: Record<AnalogyFeature, number> | undefined = analogy && {
        bias: 1,
        logWeight: Math.log(weights[at]),
        logTotalWeight: Math.log1p(total),
        fluencyPerSymbol: fluencies[at] / (text.length + 1),
        fluencyBehindBest: mostFluent - fluencies[at],
        closeness: analogy.closeness,
        onlyDerived: Number(analogy.count === 0),
        logTermLength: Math.log(term.length),
      };
      return ANALOGY_FEATURES.map((name) => features?.[name] ?? 0);
    }),
  );
}
