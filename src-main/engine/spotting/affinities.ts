/** What speaks for two words of a segment being translations of each other, from all that has been learned of words. */
import { memoised, oneFor } from '../../core/memoise.ts';
import type { ReferenceIndex } from '../matching/reference-index.ts';
import { stemOf } from '../statistical/aligning/corpus.ts';
import type { System } from '../statistical/system.ts';
import { countOf, type Lexicon, linksBetween, unlinkedShare } from '../statistical/tables/lexicon.ts';
import { soundKey } from '../text/cognates.ts';
import { fold } from '../text/fold.ts';
import { letterPairs, spellingSimilarity } from '../text/similarity.ts';
import { isWord } from '../text/tokens.ts';

type Side = 'source' | 'target';
export type Lexicons = Pick<System, 'lexicon' | 'stems'>;

/** A folded word, with what is known of it alone. */
export interface Word {
  text: string;
  isWord: boolean;
  /** In the memory: how often it stands, the share of segments that this makes, and how often it translates nothing. */
  count: number;
  rate: number;
  idle: number;
  sound: string;
  letters: number[];
  /** Per lexicon. */
  ids: number[];
  /** The sounds of its usual translations, without their endings. */
  glosses: string[];
}

export interface Affinity {
  /** The likelihood of the target word given the source word, and the reverse. */
  forward: number;
  backward: number;
  /** From 0 to 1: how well something other than this one segment bears them out. */
  support: number;
}

/** Added to a word's count, so that one link of two rare words is no certainty. */
const RARITY = 2;
const LEAST_GLOSS = { share: 0.1, links: 2 };
/** So many letters must be shared for one word to be seen inside another. */
const SHORTEST_PART = 4;
const MOST_KEPT = 50_000;
/** The likelihood that a gloss, a gloss inside a compound, and the same spelling each give. */
const WORTH = { gloss: 0.4, part: 0.25, spelling: 0.6 };
const FLOOR = 1e-4;

/** Per word of one side: the words of the other that it is often linked with. */
function usualPartners({ pairs, links, ...sides }: Lexicon, side: Side): Map<number, number[]> {
  const [own, other] = side === 'source' ? [pairs.firsts, pairs.seconds] : [pairs.seconds, pairs.firsts];
  const partners = new Map<number, number[]>();
  for (let pair = 0; pair < pairs.size; pair++) {
    if (links[pair] >= Math.max(LEAST_GLOSS.links, LEAST_GLOSS.share * sides[side].counts[own[pair]]))
      partners.set(own[pair], [...(partners.get(own[pair]) ?? []), other[pair]]);
  }
  return partners;
}

const partnersIn = oneFor((lexicon: Lexicon) => ({
  source: usualPartners(lexicon, 'source'),
  target: usualPartners(lexicon, 'target'),
}));

function withoutEnding(sound: string): string {
  return sound.slice(0, Math.max(SHORTEST_PART, sound.length - (sound.length > 6 ? 2 : 1)));
}

/** 1 where a gloss is the other word but for an ending, and less where it is a part of it. */
function glossed({ glosses }: Word, { sound }: Word): number {
  let best = 0;
  for (const gloss of glosses) {
    const isWhole = sound.startsWith(gloss) && sound.length - gloss.length <= Math.min(4, gloss.length - 1);
    if (isWhole || sound === gloss) return WORTH.gloss;
    const isAtEdge = gloss.length === SHORTEST_PART - 1 && (sound.startsWith(gloss) || sound.endsWith(gloss));
    if ((gloss.length >= SHORTEST_PART && sound.includes(gloss)) || (isAtEdge && sound.length > 6))
      best = WORTH.part;
  }
  return best;
}

/** From 0 to 1: spelled alike, or the one begins a part of the other. */
function likeness(a: Word, b: Word): number {
  if (a.text === b.text) return 1;
  const [short, long] = a.sound.length < b.sound.length ? [a.sound, b.sound] : [b.sound, a.sound];
  if (short.length < SHORTEST_PART) return 0;
  const isInside =
    short.length > SHORTEST_PART && long.includes(short.slice(0, Math.max(5, short.length - 3)));
  return Math.max(spellingSimilarity(a.letters, b.letters), isInside ? 0.8 : 0);
}

export class Affinities {
  /** The memory's come first: its words, then its stems. */
  private readonly lexicons: Lexicon[];
  private readonly referenceIndex: ReferenceIndex | undefined;
  readonly source = memoised((text) => this.describe(text, 'source'), MOST_KEPT);
  readonly target = memoised((text) => this.describe(text, 'target'), MOST_KEPT);

  constructor(memory: Lexicons, others: readonly Lexicons[], referenceIndex?: ReferenceIndex) {
    this.lexicons = [memory, ...others].flatMap(({ lexicon, stems }) => [lexicon, stems]);
    this.referenceIndex = referenceIndex;
  }

  between(source: Word, target: Word): Affinity {
    let [forward, backward, support] = [FLOOR, FLOOR, 0];
    for (let at = 0; at < this.lexicons.length; at++) {
      const [from, to] = [source.ids[at], target.ids[at]];
      const links = from < 0 || to < 0 ? 0 : linksBetween(this.lexicons[at], from, to);
      if (links === 0) continue;
      const [there, back] = [this.lexicons[at].source.counts[from], this.lexicons[at].target.counts[to]];
      forward += links / (there + RARITY) / 2;
      backward += links / (back + RARITY) / 2;
      // The memory's one link may be this very segment's.
      const elsewhere = at < 2 ? links - 1 : links;
      support = Math.max(support, Math.sqrt(elsewhere / (Math.min(there, back) + RARITY)));
    }
    if (!source.isWord || !target.isWord) return { forward, backward, support };
    const gloss = Math.max(glossed(source, target), glossed(target, source));
    const alike = likeness(source, target);
    const extra = gloss + WORTH.spelling * alike ** 6;
    return {
      forward: forward + extra,
      backward: backward + extra,
      support: Math.min(1, Math.max(support, 2 * gloss, alike > 0.5 ? alike ** 2 : 0)),
    };
  }

  private describe(text: string, side: Side): Word {
    const other = side === 'source' ? 'target' : 'source';
    const ids = this.lexicons.map((each, at) => each[side].vocabulary.find(at % 2 ? stemOf(text) : text));
    const [memory] = this.lexicons;
    const usual = this.lexicons.flatMap((lexicon, at) =>
      at % 2
        ? []
        : (partnersIn(lexicon)[side].get(ids[at]) ?? []).map((id) => lexicon[other].vocabulary.words[id]),
    );
    const listed = (side === 'source' ? [text, text.slice(0, -1)] : [])
      .map((form) => this.referenceIndex?.holding(form) ?? [])
      .find((entries) => entries.length > 0);
    const glosses = [...usual, ...(listed ?? []).map(({ target }) => fold(target))].filter(
      (gloss) => !gloss.includes(' ') && gloss.length >= SHORTEST_PART - 1,
    );
    const [count, sound] = [countOf(memory[side], ids[0]), soundKey(text)];
    const rate = count / (memory.entries + 50);
    return {
      text,
      isWord: isWord(text),
      count,
      rate,
      idle: unlinkedShare(memory[side], ids[0]),
      sound,
      letters: letterPairs(sound),
      ids,
      // A small word's translations are inside every long word.
      glosses: rate > 0.03 && text.length <= 4 ? [] : [...new Set(glosses.map(soundKey).map(withoutEnding))],
    };
  }
}
