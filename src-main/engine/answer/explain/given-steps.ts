/** Takes apart a translation that no decoder wrote: which of its words stand for which of the term's, and on what grounds. */
import type { Loan } from '../../statistical/decoding/attested-options.ts';
import type { Step } from '../../statistical/decoding/decoder.ts';
import type { Query } from '../../statistical/query.ts';
import { joinPieces, type Piece, wordsOf } from '../../statistical/segmenting/pieces.ts';
import { isWord } from '../../text/tokens.ts';
import type { Assessor } from '../describe/assessment.ts';
import { isFormOf } from '../gather/house-wording.ts';

/**
 * `phrases` are all that is attested for parts of the term, the term base's first. A word that stands for nothing
 * gets a step with an empty source, and a word of the term that nothing stands for one with an empty target.
 */
export function stepsOfGiven(
  query: Query,
  words: readonly Piece[],
  phrases: readonly Loan[],
  assessors: readonly Assessor[],
): Step[] {
  const steps: Step[] = [];
  const isFree = (side: 'source' | 'target', start: number, end: number): boolean =>
    !steps.some((step) => step[side][0] < end && step[side][1] > start);

  const longestFirst = phrases.toSorted((a, b) => b.end - b.start - (a.end - a.start));
  for (const { start, end, words: pieces, basis, concepts } of longestFirst) {
    const wanted = wordsOf(joinPieces(pieces));
    const isContent = ({ text }: Piece): boolean => !assessors.some((assessor) => assessor.isFiller(text));
    if (!isFree('source', start, end) || !wanted.some(isContent)) continue;
    const first = words.findIndex((_, at) =>
      wanted.every(({ text }, more) => {
        const word = words.at(at + more);
        return word && isFormOf(word.text, text) && isFree('target', word.start, word.end);
      }),
    );
    if (first < 0) continue;
    const target: Step['target'] = [words[first].start, words[first + wanted.length - 1].end];
    steps.push({ source: [start, end], target, basis, concepts });
  }

  for (const word of words.filter(({ text, start, end }) => isWord(text) && isFree('target', start, end))) {
    const origins = assessors.flatMap((assessor) => assessor.originOf(word) ?? []);
    const copied = query.words.find(({ text }) => text === word.text);
    if (!copied && assessors.some((assessor) => assessor.isFiller(word.text))) continue;
    const source = copied ?? query.words.find(({ start, end }) => origins[0] >= start && origins[0] < end);
    // A second word for a source word that has its translation already is a part of that one.
    const before = steps.find(
      (step) => step.source[0] === source?.start && step.target[1] === word.start - 1,
    );
    if (before) {
      before.target[1] = word.end;
      continue;
    }
    steps.push({
      source: source ? [source.start, source.end] : [0, 0],
      target: [word.start, word.end],
      basis: copied ? 'copied' : 'guessed',
      concepts: [],
    });
  }
  steps.sort((a, b) => a.target[0] - b.target[0]);

  const dropped = query.words.filter(
    ({ text, start, end }) =>
      isWord(text) && isFree('source', start, end) && !assessors.some((assessor) => assessor.isGrammar(text)),
  );
  return [
    ...steps,
    ...dropped.map(({ start, end }): Step => ({
      source: [start, end],
      target: [0, 0],
      basis: 'guessed',
      concepts: [],
    })),
  ];
}
