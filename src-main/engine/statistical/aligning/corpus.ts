/** Pairs as sequences of word ids: the form that alignment and every table is learned from. */
import { unitOf, type Piece } from '../segmenting/pieces.ts';
import { Vocabulary } from '../../text/vocabulary.ts';

export interface Side {
  vocabulary: Vocabulary;
  sentences: number[][];
}

export interface Corpus {
  source: Side;
  target: Side;
  /** The target sentences again, with their joins. */
  units: number[][];
  concepts: number[];
}

export interface PiecedPair {
  source: Piece[];
  target: Piece[];
  concept: number;
}

/** Alignment is cubic in the length, and nothing longer is a term or a sentence. */
export const MOST_PIECES = 100;
const STEM_LETTERS = 5;

export function corpusOf(pairs: Iterable<PiecedPair>): Corpus {
  const side = (): Side => ({ vocabulary: new Vocabulary(), sentences: [] });
  const corpus: Corpus = { source: side(), target: side(), units: [], concepts: [] };
  for (const { source, target, concept } of pairs) {
    if ([source, target].some(({ length }) => length === 0 || length > MOST_PIECES)) continue;
    const words = target.map(({ text }) => corpus.target.vocabulary.add(text));
    corpus.source.sentences.push(source.map(({ text }) => corpus.source.vocabulary.add(text)));
    corpus.target.sentences.push(words);
    corpus.units.push(words.map((word, at) => unitOf(word, target[at].joins)));
    corpus.concepts.push(concept);
  }
  return corpus;
}

export function countsOf({ vocabulary, sentences }: Side): Int32Array {
  const counts = new Int32Array(vocabulary.size);
  for (const sentence of sentences) for (const word of sentence) counts[word]++;
  return counts;
}

/** A crude stem that needs no knowledge of the language: inflected forms mostly share it. */
export function stemOf(word: string): string {
  return word.slice(0, STEM_LETTERS);
}

export function stemsOf({ vocabulary }: Side): { stems: Vocabulary; stemOfWord: number[] } {
  const stems = new Vocabulary();
  return { stems, stemOfWord: vocabulary.words.map((word) => stems.add(stemOf(word))) };
}
