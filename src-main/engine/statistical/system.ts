/** A phrase-based translation system over one way of cutting words, and how it is learned from an aligned corpus. */
import { type Scheduler, SEQUENTIAL } from '../scheduler.ts';
import type { ChoiceModel } from '../text/choice-model.ts';
import { commonest, increment } from '../text/tally.ts';
import type { Corpus } from './aligning/corpus.ts';
import { type Grammar, startGrammar } from './grammar/grammar.ts';
import type { Segmentation } from './segmenting/segmentation.ts';
import { type Fluency, learnFluency } from './tables/fluency.ts';
import { learnLexicon, learnStemLexicon, type Lexicon } from './tables/lexicon.ts';
import { learnPhraseTable, type PhraseTable, weighLinks } from './tables/phrase-table.ts';
import { traitsOf } from './tables/traits.ts';
import { learnWordChoice, type WordChoice } from './tables/word-choice.ts';
import type { WordClasses } from './tables/word-classes.ts';
import { learnWordForms, type WordForms } from './tables/word-forms.ts';
import { learnWordOrder } from './tables/word-order.ts';

const MOST_FILLERS = 6;

export interface Cutting {
  source: Segmentation;
  target: Segmentation;
}

/** Target words that often translate nothing ("de la", "of"), and so may be put before any word. */
export interface Filler {
  units: number[];
  share: number;
}

export interface System {
  cutting: Cutting;
  lexicon: Lexicon;
  stems: Lexicon;
  /** The source words in alphabetical order, where a word's other forms are its neighbours. */
  alphabetical: Int32Array;
  phrases: PhraseTable;
  fluency: Fluency;
  order: ChoiceModel;
  choice: WordChoice;
  forms: WordForms;
  fillers: Filler[];
  /** Only a system over words has one. */
  grammar: Grammar | undefined;
}

function learnFillers({ units }: Corpus, anchors: readonly number[][]): Filler[] {
  const runs = new Map<string, number>();
  let places = 1;
  anchors.forEach((found, sentence) => {
    let start = 0;
    found.forEach((anchor, at) => {
      if (anchor < 0) return;
      if (start > 0) places++;
      if (start > 0 && at > start && at - start <= 3)
        increment(runs, units[sentence].slice(start, at).join());
      start = at + 1;
    });
  });
  return commonest(runs, MOST_FILLERS)
    .filter((run) => (runs.get(run) ?? 0) > 1)
    .map((run) => ({ units: run.split(',').map(Number), share: (runs.get(run) ?? 0) / places }));
}

interface SystemOptions {
  longestPhrase: number;
  /** Whether one is learned, or the one to take over. */
  grammar: boolean | Grammar;
  classes?: WordClasses;
  forms?: WordForms;
  scheduler?: Scheduler;
}

export function learnSystem(
  corpus: Corpus,
  links: readonly number[][],
  cutting: Cutting,
  { longestPhrase, grammar, classes = new Map(), forms: given, scheduler = SEQUENTIAL }: SystemOptions,
  pulse: () => void,
): System {
  const { source, target } = corpus;
  const lexicon = learnLexicon(source, target, links);
  const { words } = source.vocabulary;
  const traits = words.map((word, id) => traitsOf(word, lexicon.source.counts[id]));
  const sentences = source.sentences.map((sentence) => sentence.map((word) => traits[word]));
  const weighed = links.map((found, at) =>
    weighLinks(lexicon, source.sentences[at], target.sentences[at], found),
  );
  const anchors = weighed.map((sentence) => sentence.anchors);
  const forms = given ?? learnWordForms(corpus, anchors);
  const grammarOf =
    grammar === true
      ? startGrammar(corpus, sentences, anchors, lexicon.target, forms, classes, scheduler)
      : () => grammar || undefined;
  const step = <Table>(table: Table): Table => (pulse(), table);
  return {
    cutting,
    lexicon,
    stems: learnStemLexicon(source, target, links),
    alphabetical: Int32Array.from(words.keys()).sort((a, b) => (words[a] < words[b] ? -1 : 1)),
    phrases: step(learnPhraseTable(corpus, links, weighed, longestPhrase)),
    fluency: step(learnFluency(corpus, lexicon)),
    order: step(learnWordOrder(sentences, links)),
    choice: step(learnWordChoice(corpus, sentences, anchors)),
    forms,
    fillers: learnFillers(corpus, anchors),
    grammar: step(grammarOf()),
  };
}
