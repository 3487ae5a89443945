/** Judges whether a phrase is a term, from how like the term base's terms it is and from how it recurs. */
import type { Passage, Stretch } from './passage.ts';
import type { Phrase } from './phrases.ts';
import { spellingScores } from './spelling.ts';
import { TermShape } from './term-shape.ts';

export type Signs = typeof WEIGHTS;

/** A logistic model of signs that name no word or language, fitted by bench/fit-scan.ts. */
const WEIGHTS = {
  bias: 1.52,
  /** Its first word often starts terms, and its last often ends them. */
  opening: 1.37,
  closing: 1.03,
  /** Its words belong more to the term base than to the text, and are spelled like the term base's. */
  edgeBelonging: 0.33,
  leastBelonging: 0.27,
  worstSpelling: 1.52,
  /** A word that no term has is common in the text: it is a word of grammar or narrative. */
  commonStranger: -2.8,
  /** Its words hold together as in terms, and the words just outside do not hold on to it. */
  weakestLink: 0.48,
  seenLinks: 0.56,
  pullBefore: -1.95,
  pullAfter: -3.43,
  /** It recurs, and among different neighbours. */
  recurs: 2.57,
  variety: 2.58,
  stuck: -2.46,
  /** It always has the same neighbour, which is seldom found elsewhere. */
  bound: -4.3,
  /** Any word recurs among different neighbours, so a word on its own has more to prove. */
  oneWord: -1.6,
  oneWordRecurs: -2.69,
  oneWordSpelling: 0.65,
  shortWords: -3.06,
};

/** Keeps one very common or very rare word from outweighing every other sign. */
const STRONGEST_SIGN = 5;
/** What a word that the terms lack counts for, as a share of one use, when its spelling tells nothing. */
const UNSEEN_USES = 0.3;
/** A short text or a small term base says little about rates, so both are taken to have this many more tokens. */
const PRIOR_TOKENS = 2000;
/** Words of at most half the length of a long one make no term, unless the term base has one of them. */
const SHORT_WORD = 0.5;
/** Past these, more neighbours or more uses add nothing to the case. */
const ENOUGH_NEIGHBOURS = 4;
const ENOUGH_USES = 8;
/** Log odds that two neighbours are in one term: where terms have the pair, and added to the link where none has. */
const SEEN_PULL = 2;
const UNSEEN_PULL = 1;

export class Termhood {
  private readonly passage: Passage;
  private readonly shape: TermShape;
  /** Tokens in the text, less repeated sentences. */
  private readonly size: number;
  private readonly spelling: Float64Array;
  /** By id: the log rate of the word in terms. */
  private readonly rate: Float64Array;
  /** By id: uses in the text, outside known terms and repeated sentences. */
  private readonly counts: Int32Array;
  /** By place: how well the token follows the one before, were both in a term. */
  private readonly links: Float64Array;
  /** By place: 1 where some term has the token after the one before. */
  private readonly seen: Uint8Array;

  constructor(passage: Passage, terms: readonly string[], known: readonly Stretch[]) {
    const { ids, vocabulary } = passage;
    const shape = new TermShape(terms, passage);
    this.passage = passage;
    this.shape = shape;
    this.spelling = spellingScores(vocabulary.words, shape.words);
    this.rate = shape.uses.map((uses, id) =>
      Math.log((uses + UNSEEN_USES * Math.exp(2 * this.spelling[id])) / (shape.size + PRIOR_TOKENS)),
    );
    this.size = passage.echoes.filter((echo) => echo === 0).length;
    this.counts = new Int32Array(vocabulary.size);
    this.links = new Float64Array(ids.length);
    this.seen = new Uint8Array(ids.length);
    const covered = new Uint8Array(ids.length);
    for (const { start, end } of known) covered.fill(1, start, end);
    ids.forEach((id, at) => {
      if (!covered[at] && !passage.echoes[at]) this.counts[id]++;
      if (at === 0) return;
      this.seen[at] = Number(shape.together(ids[at - 1], id) > 0);
      this.links[at] = clamp(Math.log((1 - shape.last[ids[at - 1]]) * (1 - shape.first[id])));
    });
  }

  /** The log odds that the phrase is a term. */
  score(phrase: Phrase): number {
    const { ids, shortness } = this.passage;
    const words = ids.subarray(phrase.starts[0], phrase.starts[0] + phrase.length);
    if (words.every((id) => shortness[id] >= SHORT_WORD && this.shape.uses[id] === 0)) return -Infinity;
    const signs = this.signsOf(phrase);
    let sum = 0;
    for (const name in WEIGHTS) sum += WEIGHTS[name as keyof Signs] * signs[name as keyof Signs];
    return sum;
  }

  /** A sentence that is repeated whole says nothing new about where its terms begin and end. */
  signsOf({ starts: all, length }: Phrase): Signs {
    const { ids, echoes } = this.passage;
    const starts = all.filter((start, nth) => nth === 0 || !echoes[start]);
    const [start, end, count] = [starts[0], starts[0] + length, starts.length];
    let [leastBelonging, worstSpelling, leastShortness] = [Infinity, Infinity, Infinity];
    let [commonStranger, weakestLink, seenLinks] = [0, 0, 0];
    for (let at = start; at < end; at++) {
      const id = ids[at];
      leastBelonging = Math.min(leastBelonging, this.belonging(id, 0));
      worstSpelling = Math.min(worstSpelling, this.spelling[id]);
      leastShortness = Math.min(leastShortness, this.passage.shortness[id]);
      if (this.shape.uses[id] === 0) commonStranger = Math.max(commonStranger, this.counts[id] - count);
      if (at === start) continue;
      if (this.seen[at]) seenLinks++;
      else weakestLink = Math.min(weakestLink, this.links[at]);
    }
    const [before, after] = [this.surroundings(starts, 0, -1), this.surroundings(starts, length, 0)];
    const [oneWord, recurs] = [Number(length === 1), Number(count > 1)];
    const variety = Math.min(before.variety, after.variety, ENOUGH_NEIGHBOURS);
    return {
      bias: 1,
      opening: clamp(Math.log(this.shape.first[ids[start]])),
      closing: clamp(Math.log(this.shape.last[ids[end - 1]])),
      edgeBelonging: Math.min(this.belonging(ids[start], count), this.belonging(ids[end - 1], count)),
      leastBelonging,
      worstSpelling,
      commonStranger: Math.log1p(Math.min(commonStranger, ENOUGH_USES)),
      weakestLink,
      seenLinks: seenLinks / length,
      pullBefore: before.pull,
      pullAfter: after.pull,
      recurs,
      variety: Math.log(variety),
      stuck: recurs * Number(variety === 1),
      bound: recurs * Math.max(before.bound, after.bound),
      oneWord,
      oneWordRecurs: oneWord * recurs,
      oneWordSpelling: oneWord * worstSpelling,
      shortWords: leastShortness,
    };
  }

  /** The log ratio of a word's rate in terms to its rate in the text, less `own` uses in the phrase at hand. */
  private belonging(id: number, own: number): number {
    const elsewhere = Math.max(0, this.counts[id] - own) + 1;
    return clamp(this.rate[id] - Math.log(elsewhere / (this.size + PRIOR_TOKENS)));
  }

  /** At one edge of a phrase: how many different tokens stand there, and how much they seem to be part of it. */
  private surroundings(
    starts: number[],
    edge: number,
    side: -1 | 0,
  ): { variety: number; pull: number; bound: number } {
    const { ids, opens } = this.passage;
    const distinct = new Set<number>();
    let pull = 0;
    for (const start of starts) {
      const at = start + edge;
      distinct.add(opens[at] ? -1 - at : ids[at + side]);
      if (opens[at]) continue;
      const odds = Math.exp(
        this.belonging(ids[at + side], starts.length) +
          (this.seen[at] ? SEEN_PULL : this.links[at] + UNSEEN_PULL),
      );
      pull += odds / (1 + odds);
    }
    const [neighbour] = distinct;
    const bound =
      distinct.size === 1 && neighbour >= 0
        ? starts.length / Math.max(starts.length, this.counts[neighbour])
        : 0;
    return { variety: distinct.size, pull: pull / starts.length, bound };
  }
}

function clamp(sign: number): number {
  return Math.max(-STRONGEST_SIGN, Math.min(STRONGEST_SIGN, sign));
}
