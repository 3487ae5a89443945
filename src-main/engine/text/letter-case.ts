/** Gives a folded translation its letter case back, from the source term, the evidence and the term base's habits. */
import { memoised } from '../../core/memoise.ts';
import type { Pair } from '../proposal.ts';
import { ChoiceExamples, type ChoiceModel } from './choice-model.ts';
import { isShouted } from './codes.ts';
import { hashEnding, hashText, mix, slotted } from './hash.ts';
import { letterPairs, spellingSimilarity } from './similarity.ts';
import { commonest, increment } from './tally.ts';
import { tokenise, type Token } from './tokens.ts';

const [LOWER, CAPITAL, UPPER, MIXED] = [0, 1, 2, 3];
/** Habits show in this many entries as well as in more. */
const MOST_PAIRS = 30_000;
/** A source word this similar is taken to be the same word. */
const TWIN_SIMILARITY = 0.55;

export interface Casing {
  model: ChoiceModel;
  /** Words that are usually written with a capital inside: acronyms, "IgG", "McArdle". */
  forms: Map<string, string>;
  /** Folded words seen more than once, on either side. The rest stand for the unknown ones. */
  common: Set<string>;
}

function shapeOf(word: string): number {
  const lower = word.toLowerCase();
  if (word === lower) return LOWER;
  if (word.slice(1) === lower.slice(1)) return CAPITAL;
  return word === word.toUpperCase() ? UPPER : MIXED;
}

function hasCase(word: string): boolean {
  return word.toUpperCase() !== word.toLowerCase();
}

class Source {
  readonly tokens: Token[];
  readonly folded: string[];
  private readonly letters: number[][];
  private readonly common: ReadonlySet<string>;
  private readonly twinOf = memoised((word) => this.findTwin(word));

  constructor(term: string, common: ReadonlySet<string>) {
    this.common = common;
    this.tokens = tokenise(term);
    this.folded = this.tokens.map(({ text }) => text.toLowerCase());
    this.letters = this.folded.map(letterPairs);
  }

  /** The source word that a target word is a respelling of. Across scripts, rare goes with rare. */
  private findTwin(word: string): { at: number; kind: number } {
    const same = this.folded.indexOf(word);
    if (same >= 0) return { at: same, kind: 1 };
    const letters = letterPairs(word);
    const similar = this.letters.findIndex((other) => spellingSimilarity(letters, other) >= TWIN_SIMILARITY);
    if (similar >= 0) return { at: similar, kind: 2 };
    const rare = this.common.has(word)
      ? -1
      : this.folded.findIndex((other) => hasCase(other) && !this.common.has(other));
    return { at: rare, kind: rare < 0 ? 0 : 3 };
  }

  featuresOf(words: readonly string[], at: number): number[] {
    const idOf = (word: string | undefined): number =>
      word === undefined ? 0 : this.common.has(word) ? hashText(word) : 1;
    const word = words[at];
    const first = words.findIndex(hasCase) === at ? 1 + Math.min(at, 1) : 0;
    const { at: twin, kind } = this.twinOf(word);
    const shape = twin < 0 ? -1 : shapeOf(this.tokens[twin].text) * 2 + (twin === 0 ? 1 : 0);
    const id = idOf(word);
    const rare = id === 1 ? 1 : 0;
    const before = idOf(words[at - 1]);
    const values = [
      0,
      id,
      id,
      before,
      idOf(words[at + 1]),
      mix(before, rare),
      mix(mix(before, idOf(words[at - 2])), rare),
      shape,
      mix(shape, kind),
      mix(mix(shape, kind), rare),
      mix(mix(before, kind), rare),
      mix(hashEnding(word, 2), rare),
      mix(hashEnding(word, 4), kind),
      mix(Math.min(word.length, 5), kind),
      twin < 0 ? 0 : mix(idOf(this.folded[twin + 1]), rare),
      mix(idOf(words[0]), rare),
      word.charCodeAt(0),
      idOf(this.folded.at(-1)),
      this.tokens.length === 0 ? 0 : shapeOf(this.tokens[0].text),
    ];
    // The first word follows other habits than the rest, so the two share only the word itself.
    slotted(values, first * 100).push(mix(id, -1));
    return values;
  }
}

export function learnCasing(all: readonly Pair[]): Casing {
  const pairs = all.filter((_, at) => at % Math.ceil(all.length / MOST_PAIRS) === 0);
  const [counts, unusual] = [new Map<string, number>(), new Map<string, number>()];
  const targets = pairs.map(({ target }) => tokenise(target).map(({ text }) => text));
  pairs.forEach(({ source }, at) => {
    for (const word of targets[at]) if (shapeOf(word) >= UPPER) increment(unusual, word);
    for (const word of new Set([
      ...tokenise(source).map(({ text }) => text.toLowerCase()),
      ...targets[at].map((text) => text.toLowerCase()),
    ]))
      increment(counts, word);
  });
  const common = new Set([...counts.keys()].filter((word) => (counts.get(word) ?? 0) > 1));
  const forms = new Map<string, string>();
  for (const form of commonest(unusual, unusual.size)) {
    const word = form.toLowerCase();
    if (2 * (unusual.get(form) ?? 0) > (counts.get(word) ?? 0) && !forms.has(word)) forms.set(word, form);
  }

  const examples = new ChoiceExamples();
  pairs.forEach((pair, place) => {
    const source = new Source(pair.source, common);
    const words = targets[place].map((word) => word.toLowerCase());
    targets[place].forEach((word, at) => {
      if (hasCase(word) && shapeOf(word) !== MIXED)
        examples.add(source.featuresOf(words, at), shapeOf(word), MIXED);
    });
  });
  return { model: examples.fit({ epochs: 6, rate: 0.08, bits: 18 }), forms, common };
}

/**
 * Restores the translations of one term. A result is as long as its folded text, and folds back to it. `nouns` is
 * given for a language that capitalises them.
 */
export function caseRestorer(
  { model, forms, common }: Casing,
  term: string,
  nouns?: { isNoun(word: string): boolean; knows(word: string): boolean },
): (folded: string, examples: readonly string[]) => string {
  const source = new Source(isShouted(term) ? term.toLowerCase() : term, common);
  const unusualIn = (tokens: Token[]): Token[] => tokens.filter(({ text }) => shapeOf(text) >= UPPER);
  const own = unusualIn(source.tokens);
  return (folded, examples) => {
    const given = own.concat(...examples.map((example) => unusualIn(tokenise(example))));
    const tokens = tokenise(folded);
    const words = tokens.map(({ text }) => text);
    let [cased, written] = ['', 0];
    tokens.forEach(({ text: word, start, end }, at) => {
      if (!hasCase(word)) return;
      let form = given.find(({ text }) => text.toLowerCase() === word)?.text ?? forms.get(word);
      if (form === undefined) {
        const shares = model.probabilities(source.featuresOf(words, at), MIXED);
        // Where the term base has no clear habit, an unknown word keeps the capital that it has in the source.
        const twin = source.folded.indexOf(word);
        if (twin >= 0 && shapeOf(source.tokens[twin].text) === CAPITAL && !common.has(word))
          shares[CAPITAL] += 0.2;
        let shape = shares.indexOf(Math.max(...shares));
        if (shape === LOWER && nouns?.isNoun(word) && (nouns.knows(word) || !common.has(word)))
          shape = CAPITAL;
        form =
          shape === UPPER
            ? word.toUpperCase()
            : shape === CAPITAL
              ? word[0].toUpperCase() + word.slice(1)
              : word;
      }
      cased += folded.slice(written, start) + (form.toLowerCase() === word ? form : word);
      written = end;
    });
    return cased + folded.slice(written);
  };
}
