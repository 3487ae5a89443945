/** Takes apart a translation that no decoder wrote: which of its words stand for which of the term's, and on what grounds. */
import type { Span } from '../../proposal.ts';
import type { Loan } from '../../statistical/decoding/attested-options.ts';
import type { Step } from '../../statistical/decoding/decoder.ts';
import type { Query } from '../../statistical/query.ts';
import { joinPieces, type Piece, wordsOf } from '../../statistical/segmenting/pieces.ts';
import { isWord } from '../../text/tokens.ts';
import type { Assessor } from '../describe/assessment.ts';
import { isFormOf } from '../gather/house-wording.ts';

/** A shorter word stands inside a longer one by chance. So many letters at most link the parts of a compound. */
const SHORTEST_PART = 4;
const LONGEST_LINK = 2;

/** Where a single wanted word stands inside longer ones. It may have lost its last letter there. */
function insideCompounds(words: readonly Piece[], [wanted, ...more]: readonly Piece[]): Span[] {
  if (more.length > 0 || wanted.text.length < SHORTEST_PART) return [];
  return [wanted.text, wanted.text.slice(0, -1)].flatMap((part) =>
    words.flatMap(({ text, start }): Span[] => {
      const at =
        part.length < SHORTEST_PART || text.length < part.length + SHORTEST_PART ? -1 : text.indexOf(part);
      return at < 0 ? [] : [[start + at, start + at + part.length]];
    }),
  );
}

/** What the steps leave of a word: all of it, or the parts of a compound that are more than a link. */
function restOf(word: Piece, steps: readonly Step[]): Piece[] {
  const inside = steps
    .map(({ target }) => target)
    .filter(([start, end]) => start < word.end && end > word.start)
    .sort((a, b) => a[0] - b[0]);
  if (inside.length === 0) return [word];
  const edges = [word.start, ...inside.flat(), word.end];
  return edges.flatMap((start, at) => {
    const end = edges[at + 1];
    return at % 2 === 0 && end - start > LONGEST_LINK
      ? { ...word, text: word.text.slice(start - word.start, end - word.start), start, end }
      : [];
  });
}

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
    const target: Span | undefined =
      first >= 0
        ? [words[first].start, words[first + wanted.length - 1].end]
        : insideCompounds(words, wanted).find((span) => isFree('target', ...span));
    if (target) steps.push({ source: [start, end], target, basis, concepts });
  }

  for (const word of words.flatMap((each) => (isWord(each.text) ? restOf(each, steps) : []))) {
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
