/**
 * Tells the names of drugs, substances and parts of the body from everyday words, in one language and by the
 * references alone. All words are folded.
 */
import { memoised } from '../../core/memoise.ts';
import type { DescribedPair, ReferenceIndex } from '../matching/reference-index.ts';
import { LETTERS, SURE_STEM, type WordForms } from '../matching/terms/word-forms.ts';
import type { Pair } from '../proposal.ts';
import { buildCharacterModel, scoreCharacters } from '../text/character-model.ts';
import { areCognates } from '../text/cognates.ts';
import { fold } from '../text/fold.ts';
import type { Ngrams } from '../text/ngrams.ts';
import { append, evenly, increment } from '../text/tally.ts';
import { isUnspaced } from '../text/tokens.ts';

export interface Name {
  /** Its entries. A name that the references lack has none. */
  entries: Pair[];
  /** From 0, for "efavirenz", to 1: the share of the language's words that look less like an everyday word. */
  ordinariness: number;
  /** The terminologies that have it as a term. */
  terminologies: string[];
}

const MOST_KEPT = 100_000;
/** A shorter word that no terminology has is as a rule an abbreviation, or has many senses. */
export const SHORTEST_NAME = 6;
/** So many of a dictionary's words show how the language is spelled, and so many more how likely its words are. */
const SAMPLE = { learned: 8000, scored: 400 };
const ORDER = 4;
/** A name may have a second spelling, but no second sense. */
const MOST_MEANINGS = 2;
/** A word that is more ordinary than this is no name by its spelling. */
const MOST_ORDINARY = 0.6;
/** What a name's ending divides a word's ordinariness by, and what an entry in a dictionary adds to it. */
const WEIGHTS = { ending: 3, listed: 0.1 };
/**
 * Of the words with an ending, the share that are nouns which the other language only respells. Below `least` it is
 * a verb's ending. From `name` it is a name's, and from `sure` even that of one with a native translation: potassium.
 */
const RESPELLED = { least: 0.08, name: 0.38, sure: 0.6 };
const ENDINGS = [2, 3, 4];
/** How many words with an ending count as much as the shorter ending behind it. */
const BACK_OFF = 5;

export class Names {
  readonly nameOf = memoised((word) => this.judge(word), MOST_KEPT);
  private readonly forms: WordForms;
  private readonly entriesOf: (word: string) => Pair[];
  /** The dictionaries' words, by their first letters. */
  private readonly everyday = new Map<string, string[]>();
  private readonly stemsFrom = memoised(
    (start) => new Set(this.everyday.get(start)?.map(this.forms.stemOf)),
    MOST_KEPT,
  );
  /** The terminologies' terms of one word. */
  private readonly terms: Set<string>;
  private readonly spelling: Ngrams;
  /** Of words that the model has not seen, the oddest first. */
  private readonly scores: number[];
  private readonly endings = { all: new Map<string, number>(), respelled: new Map<string, number>() };

  /** `entriesOf` gives the entries that have a word on this `side`. */
  constructor(
    side: 'source' | 'target',
    forms: WordForms,
    { words: dictionary, terminologies }: ReferenceIndex,
    entriesOf: (word: string) => Pair[],
  ) {
    this.forms = forms;
    this.entriesOf = entriesOf;
    this.terms = new Set(
      terminologies.flat().flatMap((pair) => (pair[side].includes(' ') ? [] : fold(pair[side]))),
    );
    const heads = new Map<string, Pair[]>();
    for (const pair of dictionary) {
      const text = fold(pair[side]);
      const words = /[ '-]/.test(text) ? text.split(/[ '-]/) : [text];
      for (const word of words) if (!heads.has(word)) append(this.everyday, word.slice(0, SURE_STEM), word);
      if (words.length === 1 && words[0].length >= SHORTEST_NAME && pair.partOfSpeech !== 'properNoun')
        append(heads, text, pair);
    }
    const sample = evenly([...heads.keys()], SAMPLE.learned + SAMPLE.scored);
    const scored = new Set(evenly(sample, Math.min(SAMPLE.scored, sample.length >> 2)));
    this.spelling = buildCharacterModel(
      sample.filter((word) => !scored.has(word)),
      ORDER,
    );
    this.scores = [...scored].map((word) => this.scoreOf(word)).sort((a, b) => a - b);
    for (const word of sample) {
      const isName = heads.get(word)!.every(isRespelled);
      for (const length of ENDINGS) {
        increment(this.endings.all, word.slice(-length));
        if (isName) increment(this.endings.respelled, word.slice(-length));
      }
    }
  }

  /** False where the two languages have different scripts. */
  private get areRespelled(): boolean {
    return this.endings.respelled.size > RESPELLED.least * this.endings.all.size;
  }

  private scoreOf(word: string): number {
    return scoreCharacters(this.spelling, word) / (word.length + 1);
  }

  private judge(word: string): Name | undefined {
    if (!LETTERS.test(word) || isUnspaced(word)) return undefined;
    const share = this.respelledShare(word);
    const spelled = this.bySpelling(word, share);
    if (spelled > MOST_ORDINARY && ![word, word.slice(0, -1)].some((each) => this.terms.has(each)))
      return undefined;
    const entries = this.entriesOf(word);
    if (!entries.every(isNoun)) return undefined;
    const terminologies = entries.flatMap((entry) =>
      'partOfSpeech' in entry ? [] : (entry.reference ?? []),
    );
    const isListedName = (): boolean =>
      new Set(entries.map(({ source, target }) => fold(`${source} ${target}`))).size <= MOST_MEANINGS &&
      (share >= RESPELLED.sure || entries.every(isRespelled));
    const isName = spelled <= MOST_ORDINARY && (entries.length > 0 ? isListedName() : !this.isEveryday(word));
    const ordinariness = isName ? spelled + (entries.length > 0 ? WEIGHTS.listed : 0) : 1;
    return isName || terminologies.length > 0 ? { entries, ordinariness, terminologies } : undefined;
  }

  /** Its ordinariness, if no dictionary had it. */
  private bySpelling(word: string, share: number): number {
    // Where a capital tells a noun, its ending need not.
    const isVerb = share < RESPELLED.least && this.areRespelled && !this.forms.facts?.capitalisesNouns;
    if (word.length < SHORTEST_NAME || isVerb) return 1;
    const score = this.scoreOf(word);
    const rank = this.scores.findIndex((each) => each >= score);
    return rank < 0 ? 1 : rank / this.scores.length / (share >= RESPELLED.name ? WEIGHTS.ending : 1);
  }

  private respelledShare(word: string): number {
    const { all, respelled } = this.endings;
    return ENDINGS.map((length) => word.slice(-length)).reduce(
      (rough, ending) =>
        ((respelled.get(ending) ?? 0) + BACK_OFF * rough) / ((all.get(ending) ?? 0) + BACK_OFF),
      RESPELLED.name,
    );
  }

  /** Whether it is a form of a dictionary's word, or a compound of two. */
  private isEveryday(word: string): boolean {
    const has = (part: string): boolean =>
      this.everyday.get(part.slice(0, SURE_STEM))?.includes(part) ||
      this.stemsFrom(part.slice(0, SURE_STEM)).has(this.forms.stemOf(part));
    if (has(word)) return true;
    if (!this.forms.building.compounds) return false;
    for (let cut = SURE_STEM; cut <= word.length - SURE_STEM; cut++)
      if (has(word.slice(cut)) && (has(word.slice(0, cut)) || has(word.slice(0, cut - 1)))) return true;
    return false;
  }
}

function isRespelled(entry: Pair): boolean {
  return isNoun(entry) && areCognates(fold(entry.source), fold(entry.target));
}

function isNoun(entry: DescribedPair): boolean {
  return (entry.partOfSpeech ?? 'noun') === 'noun';
}
