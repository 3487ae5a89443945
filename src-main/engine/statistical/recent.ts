/** What pairs that came after training teach at once, until the models catch up. */
import type { Pair } from '../proposal.ts';
import { append } from '../text/tally.ts';
import { isWord } from '../text/tokens.ts';
import { stemOf } from './aligning/corpus.ts';
import type { Loan } from './decoding/attested-options.ts';
import { F, noFeatures } from './decoding/features.ts';
import type { Query } from './query.ts';
import { wordsOf, type Piece } from './segmenting/pieces.ts';
import { countOf, linksBetween, unlinkedShare, type Lexicon, type LexiconSide } from './tables/lexicon.ts';

const LONGEST_PHRASE = 8;
/** Two stems translate each other where they are linked in this share of the rarer one's occurrences. */
const LEAST_SHARE = 0.15;

export class RecentPhrases {
  private readonly stems: Lexicon;
  private readonly bySource = new Map<string, Pair[]>();
  readonly concepts = new Set<number>();

  constructor(stems: Lexicon) {
    this.stems = stems;
  }

  /** Keeps the folded pair itself, and what is left of it once the words that the lexicon explains are gone. */
  add(pair: Pair): void {
    const { source, target } = this.stems;
    const [words, others] = [wordsOf(pair.source), wordsOf(pair.target)];
    const idsOf = (side: LexiconSide, pieces: Piece[]): number[] =>
      pieces.map(({ text }) => side.vocabulary.find(stemOf(text)));
    const [ids, otherIds] = [idsOf(source, words), idsOf(target, others)];
    const linked = (i: number, j: number): boolean =>
      words[i].text === others[j].text ||
      linksBetween(this.stems, ids[i], otherIds[j]) >
        LEAST_SHARE * Math.min(countOf(source, ids[i]), countOf(target, otherIds[j]));
    const restOf = (text: string, pieces: Piece[], explained: (at: number) => boolean): string => {
      const left = [...pieces.keys()].filter((at) => isWord(pieces[at].text) && !explained(at));
      return left.length === 0 ? '' : text.slice(pieces[left[0]].start, pieces[left[left.length - 1]].end);
    };
    const rest = {
      source: restOf(
        pair.source,
        words,
        (i) => unlinkedShare(source, ids[i]) > 0.3 || others.some((_, j) => linked(i, j)),
      ),
      target: restOf(
        pair.target,
        others,
        (j) => unlinkedShare(target, otherIds[j]) > 0.3 || words.some((_, i) => linked(i, j)),
      ),
      concept: pair.concept,
    };
    this.concepts.add(pair.concept);
    append(this.bySource, pair.source, pair);
    if (rest.source !== '' && rest.target !== '' && rest.source !== pair.source)
      append(this.bySource, rest.source, rest);
  }

  removeConcept(concept: number): void {
    if (!this.concepts.delete(concept)) return;
    for (const [source, pairs] of this.bySource)
      this.bySource.set(
        source,
        pairs.filter((pair) => pair.concept !== concept),
      );
  }

  loansFor({ term, words }: Query): Loan[] {
    if (this.concepts.size === 0) return [];
    return words.flatMap(({ start }, at) =>
      words.slice(at, at + LONGEST_PHRASE).flatMap(({ end }) =>
        (this.bySource.get(term.slice(start, end)) ?? []).slice(-3).map(({ target, concept }): Loan => {
          // Scored as a phrase of the table that was seen once and has no rival.
          const features = noFeatures();
          features[F.rarity] = 1;
          return { start, end, words: wordsOf(target), features, basis: 'attested', concepts: [concept] };
        }),
      ),
    );
  }
}
