/** Judges whether a phrase is a term: from its words, those around it, the terms that it holds, and how it recurs. */
import { type Network, oddsOf } from './network.ts';
import type { Passage, Stretch } from '../matching/terms/passage.ts';
import type { Phrase } from './phrases.ts';
import type { Consulted, Stock } from './stock.ts';
import { describeWords, WORD_SIGNS } from './word-signs.ts';

const WIDTH = WORD_SIGNS.length;
/** The signs of words are given for the first, the last, the mean and the most, and the two neighbours. */
const [FIRST, LAST, MEAN, MOST, BEFORE, AFTER, WHOLE] = [0, 1, 2, 3, 4, 5, 6].map((place) => place * WIDTH);
const PHRASE_SIGNS = 23;
export const SIGNS = WHOLE + PHRASE_SIGNS;
/** Past this, more uses add nothing to the case. */
const ENOUGH_USES = 8;
/** Taken from the log odds of a list. The annotated reports mark some lists as one term, which they are not to a translator. */
const LISTED = 1.5;

export class Termhood {
  private readonly passage: Passage;
  /** By id. */
  private readonly words: Float32Array[];
  /** What stands beside a phrase at the edge of a sentence. */
  private readonly nothing = Float32Array.from(WORD_SIGNS, (name) => Number(name === 'punctuation'));
  /** By place: how common it is in terms for the token to follow the one before. */
  private readonly links: Float32Array;
  /** By place: the ends of the terms that start there, of the term base or a terminology. */
  private readonly heldEnds: (number[] | undefined)[] = [];
  /** By place: the furthest end of a term that starts earlier. */
  private readonly heldUntil: Int32Array;
  private readonly background: number[];
  private readonly signs = new Float32Array(SIGNS);

  constructor(passage: Passage, own: Stock, consulted: Consulted, held: readonly Stretch[]) {
    const { ids, opens } = passage;
    const words = describeWords(passage, own, consulted);
    const shapes = [own.shape, consulted.terminologies.shape];
    this.passage = passage;
    this.words = words.map(({ signs }) => Float32Array.from(WORD_SIGNS, (name) => signs[name]));
    this.links = Float32Array.from({ length: ids.length + 1 }, (_, at) => {
      if (opens[at]) return 0;
      let seen = 0;
      for (const left of words[ids[at - 1]].forms)
        for (const right of words[ids[at]].forms)
          for (const { neighbours } of shapes) seen += neighbours.get(`${left} ${right}`) ?? 0;
      return seen > 0 ? 0.5 + Math.log(seen) / 8 : 0;
    });
    this.heldUntil = new Int32Array(ids.length + 1);
    for (const { start, end } of held) {
      (this.heldEnds[start] ??= []).push(end);
      for (let at = start + 1; at < end; at++) this.heldUntil[at] = Math.max(this.heldUntil[at], end);
    }
    const termSize = shapes[0].size + shapes[1].size;
    this.background = [Number(consulted.dictionary.size > 0), Math.min(1, Math.log1p(termSize / 1000) / 4)];
  }

  /** The log odds that the phrase is a term. */
  score(phrase: Phrase, network: Network): number {
    return oddsOf(network, this.signsOf(phrase)) - Number(this.isList(phrase)) * LISTED;
  }

  /** Two terms with a word between them that terms never have beside either, as in "pain and fever". */
  private isList({ starts: [start], length }: Phrase): boolean {
    const isJoint = (at: number): boolean => this.links[at] + this.links[at + 1] === 0;
    return (this.heldEnds[start] ?? []).some(
      (at) => this.heldEnds[at + 1]?.includes(start + length) && isJoint(at),
    );
  }

  /** Good until the next call. A sentence that is repeated whole says nothing new about where its terms end. */
  signsOf({ starts: all, length }: Phrase): Float32Array {
    const { ids, opens, echoes, isWord } = this.passage;
    const starts = all.filter((start, nth) => nth === 0 || !echoes[start]).slice(0, ENOUGH_USES);
    const [start, end, signs] = [starts[0], starts[0] + length, this.signs.fill(0)];
    const add = (place: number, word: Float32Array, share: number): void => {
      for (let sign = 0; sign < WIDTH; sign++) signs[place + sign] += share * word[sign];
    };
    const inside = ids.subarray(start, end).filter((id) => isWord[id]);
    signs.set(this.words[ids[start]], FIRST);
    signs.set(this.words[ids[end - 1]], LAST);
    for (const id of inside) {
      add(MEAN, this.words[id], 1 / inside.length);
      for (let sign = 0; sign < WIDTH; sign++)
        signs[MOST + sign] = Math.max(signs[MOST + sign], this.words[id][sign]);
    }
    const [before, after] = [new Set<number>(), new Set<number>()];
    let [linkBefore, linkAfter, within] = [0, 0, 0];
    for (const first of starts) {
      const next = first + length;
      add(BEFORE, opens[first] ? this.nothing : this.words[ids[first - 1]], 1 / starts.length);
      add(AFTER, opens[next] ? this.nothing : this.words[ids[next]], 1 / starts.length);
      before.add(opens[first] ? -1 - first : ids[first - 1]);
      after.add(opens[next] ? -1 - next : ids[next]);
      linkBefore += this.links[first] / starts.length;
      linkAfter += this.links[next] / starts.length;
      const isWithin = this.heldUntil[first] >= next || this.heldEnds[first]?.some((far) => far > next);
      within += Number(isWithin ?? false) / starts.length;
    }
    const links = this.links.subarray(start + 1, end);
    const ends = this.heldEnds[start] ?? [];
    const closes = links.some((_, at) => this.heldEnds[start + 1 + at]?.includes(end));
    // As "pain and fever" does.
    const spansTwo = ends.some((near) => near < end - 1 && this.heldEnds[near + 1]?.includes(end));
    const recurs = Number(starts.length > 1);
    signs.set(
      [
        ...[1, 2, 3, 4].map((words) => Number(inside.length === words)),
        Number(inside.length < length),
        Math.min(...inside.map((id) => this.words[id][WORD_SIGNS.indexOf('rate')])),
        Math.min(...inside.map((id) => this.words[id][WORD_SIGNS.indexOf('unlikeText')])),
        // It is a term, opens or closes with one, lies in one, joins two, or cuts one in two.
        Number(ends.includes(end)),
        Number(ends.some((near) => near < end)),
        Number(closes),
        within,
        Number(spansTwo),
        Number(within === 0 && (this.heldUntil[start] > 0 || this.heldUntil[end] > 0)),
        length > 1 ? Math.min(...links) : 0,
        links.reduce((sum, link) => sum + link, 0) / Math.max(1, links.length),
        linkBefore,
        linkAfter,
        Math.log(starts.length) / 2,
        recurs * Number(length > 1),
        recurs * Number(before.size === 1),
        recurs * Number(after.size === 1),
        ...this.background,
      ],
      WHOLE,
    );
    return signs;
  }
}
