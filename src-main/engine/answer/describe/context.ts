/** What is known of a term as a whole, whichever candidate is judged. */
import type { Query } from '../../statistical/query.ts';
import { type Candidate, isReferenceEntry, SYSTEMS } from '../gather/pool.ts';
import { type Knowledge, timesSeen } from '../knowledge.ts';

/** Below this many entries, the fewer there are, the less a clear winner among the candidates means. */
const WELL_STOCKED = 5000;

/** `words` and `letters` are logarithms. Each system has its decoder's best score per word. */
export const CONTEXT_FEATURES = [
  'words',
  'letters',
  'unknownWords',
  'rareShare',
  'smallness',
  ...SYSTEMS.map((system) => `${system}.best` as const),
] as const;

export const CONTEXT = {
  words: CONTEXT_FEATURES.indexOf('words'),
  letters: CONTEXT_FEATURES.indexOf('letters'),
};

/** Confidence is fitted apart for terms with no, some and only unknown words, and for those that a terminology holds. */
const TERM_KINDS = ['known', 'partlyKnown', 'unknown', 'referenced'] as const;
export type TermKind = (typeof TERM_KINDS)[number];

export function byKind<Value>(valueFor: (kind: TermKind) => Value): Record<TermKind, Value> {
  return Object.fromEntries(TERM_KINDS.map((kind) => [kind, valueFor(kind)])) as Record<TermKind, Value>;
}

export function contextOf(
  { term, words }: Query,
  pool: readonly Candidate[],
  knowledge: Knowledge,
): { context: number[]; kind: TermKind } {
  const counts = words.map(({ text }) => timesSeen(knowledge, text));
  const unknown = counts.filter((seen) => seen === 0).length;
  const bestOf = (system: number): number =>
    pool.find(({ decoded }) => decoded[system]?.rank === 0)?.decoded[system]?.score ?? 0;
  const byWords = unknown === 0 ? 'known' : unknown < counts.length ? 'partlyKnown' : 'unknown';
  return {
    kind: pool.some(isReferenceEntry) ? 'referenced' : byWords,
    context: [
      Math.log(counts.length),
      Math.log(term.length),
      unknown,
      counts.filter((seen) => seen <= 2).length / counts.length,
      Math.max(0, Math.log(WELL_STOCKED / (knowledge.targets.size + 1))),
      ...SYSTEMS.map((_, system) => bestOf(system) / (counts.length + 1) / 3),
    ],
  };
}
