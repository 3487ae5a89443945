/**
 * How an unknown compound divides (Stroppa and Yvon 2005, task 2). Each analogy cuts the term into factors, and so
 * votes for those cuts. The strongest cut makes the top of the tree, and its two sides are divided in turn.
 */
import { isWordEdge, splitsSymbol } from '../../text/cuts.ts';
import type { Evidence, Pair, Proposal } from '../../proposal.ts';
import { fold, tidy } from '../../text/fold.ts';
import { increment } from '../../text/tally.ts';
import { isUnspaced } from '../../text/tokens.ts';

export interface Structure {
  text: string;
  /** What the term base attests for this part; possibly nothing. */
  translations: Pair[];
  /** None, or two. */
  parts: Structure[];
}

/** Later proposals rest on analogies that are more likely to be coincidences. */
const PROPOSALS_HEARD = 3;
/** A piece of a word shorter than this is attested by chance. */
const SHORTEST_PIECE = 3;
/** A word is not divided for the sake of an attested piece smaller than this share of it: that is an ending. */
const LEAST_COVERED = 0.25;
/** Anything longer is a sentence, and its tree would be too deep to read. */
const LONGEST_TERM = 120;

const SEPARATOR = /[^\p{L}\p{N}\p{M}\p{Cs}]/u;

function cutsOf(evidence: Evidence, folded: string): number[] {
  if (evidence.kind === 'analogy' || evidence.kind === 'derived') {
    let end = 0;
    return evidence.factors.source.pieces[3].map((piece) => (end += piece.length));
  }
  if (evidence.kind !== 'parts') return [];
  return evidence.parts.flatMap(({ source }) => {
    const start = folded.indexOf(fold(source));
    return start < 0 ? [] : [start, start + source.length];
  });
}

/** Each cut's share of the votes. A cut next to a space or hyphen counts as the one after it. */
function votesFor(text: string, proposals: readonly Proposal[]): Map<number, number> {
  const votes = new Map<number, number>();
  const heard = proposals.slice(0, PROPOSALS_HEARD);
  heard.forEach(({ evidence }, rank) => {
    for (const one of evidence) {
      for (let cut of new Set(cutsOf(one, fold(text)))) {
        while (cut < text.length && SEPARATOR.test(text[cut])) cut++;
        increment(votes, cut, 1 / (rank + 1) / evidence.length / heard.length);
      }
    }
  });
  return votes;
}

/** Null where the term does not divide, or no part of it is attested. `glossOf` is asked about folded parts. */
export function structureOf(
  term: string,
  proposals: readonly Proposal[],
  glossOf: (part: string) => Pair[],
): Structure | null {
  const text = tidy(term);
  if (text.length > LONGEST_TERM) return null;
  const votes = votesFor(text, proposals);
  const glosses = new Map<string, Pair[]>();

  function trimmed(from: number, to: number): [number, number] {
    let [start, end] = [from, to];
    while (start < end && SEPARATOR.test(text[start])) start++;
    while (start < end && SEPARATOR.test(text[end - 1])) end--;
    return [start, end];
  }

  function glossAt(start: number, end: number): Pair[] {
    const part = fold(text.slice(start, end));
    const gloss = glosses.get(part) ?? glossOf(part);
    glosses.set(part, gloss);
    return gloss;
  }

  /** Below 0 where the cut may not be made. A word edge outweighs all else, so words are divided last. */
  function strengthOf(start: number, cut: number, end: number): number {
    if (SEPARATOR.test(text[cut]) || splitsSymbol(text, cut) || /\p{M}/u.test(text[cut])) return -1;
    const sides = [trimmed(start, cut), [cut, end]];
    const spaced = SEPARATOR.test(text[cut - 1]);
    if (!isWordEdge(text, cut) && sides.some(([from, to]) => to - from < SHORTEST_PIECE)) return -1;
    const attested = sides.filter(([from, to]) => glossAt(from, to).length > 0);
    const vote = votes.get(cut) ?? 0;
    // Within a word it takes two signs, of the analogies and the two sides; within an attested word, all three.
    const whole = glossAt(start, end).length > 0 && end - start < text.length;
    const loose = isUnspaced(text[cut]) && !whole && attested.length > 0;
    if (!spaced && !loose && attested.length + Math.sign(vote) < (whole ? 3 : 2)) return -1;
    const covered = attested.reduce((sum, [from, to]) => sum + to - from, 0) / (end - start);
    if (!spaced && !loose && covered < LEAST_COVERED) return -1;
    return (spaced ? PROPOSALS_HEARD : 0) + vote + covered;
  }

  function divide(from: number, to: number): Structure {
    const [start, end] = trimmed(from, to);
    let best = { cut: -1, strength: 0 };
    for (let cut = start + 1; cut < end; cut++) {
      const strength = strengthOf(start, cut, end);
      if (strength > best.strength) best = { cut, strength };
    }
    const parts = best.cut < 0 ? [] : [divide(start, best.cut), divide(best.cut, end)];
    return { text: text.slice(start, end), translations: start < end ? glossAt(start, end) : [], parts };
  }

  const isGlossed = ({ translations, parts }: Structure): boolean =>
    translations.length > 0 || parts.some(isGlossed);
  const structure = divide(0, text.length);
  return structure.parts.some(isGlossed) ? { ...structure, text } : null;
}
