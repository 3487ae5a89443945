/** One direction of a term base, ready for look-ups. A term goes through gather, describe, decide and explain. */
import type { Direction } from '../../core/languages.ts';
import { Analogist } from '../analogy/analogist.ts';
import { languagesOf } from '../languages/index.ts';
import type { ReferenceIndex } from '../matching/reference-index.ts';
import type { Evidence, Pair, Proposal } from '../proposal.ts';
import { RecentPhrases } from '../statistical/recent.ts';
import { textOfPhrase } from '../statistical/sub-terms.ts';
import { forEachPhrase, SCORE } from '../statistical/tables/phrase-table.ts';
import { fold, tidy } from '../text/fold.ts';
import { append } from '../text/tally.ts';
import { consider } from './consider.ts';
import { decide, type Decision } from './decide/decide.ts';
import { type Estimate, estimatesOf } from './decide/estimates.ts';
import { heardOf, STARTING_TRUST, type Trust } from './decide/second-opinion.ts';
import { explain, type Explainer, explainerFor, type Surroundings, verdictOn } from './explain/explain.ts';
import { effortFor } from './gather/effort.ts';
import type { Indexes, Question, Sources } from './gather/sources.ts';
import type { VariantMatch } from './gather/variants.ts';
import { FEWEST_FOR_HABITS, type Habits, learnHabits, noteWords } from './habits.ts';
import { foldPair } from './knowledge.ts';
import { type Model, wasLearned } from './model.ts';

const DEFAULT_TOP = 10;
const MOST_GLOSSES = 3;
/** A translation of a part that is rarer than this among its translations is mostly a misalignment. */
const LEAST_GLOSS_SHARE = 0.2;
/** Without a model, the habits of the term base are learned anew once it has grown by this factor. */
const GROWTH = 1.2;

export interface Setting {
  /** Without it, nothing is known of the two languages. */
  direction?: Direction;
  /** Without it, analogy answers alone. */
  model?: Model;
  referenceIndex?: ReferenceIndex;
}

/** The same entry's term in a third language. */
export interface ThirdLanguage extends NonNullable<Evidence['through']> {
  translator: Translator;
  indexes: Indexes;
}

export interface TranslateRequest extends Omit<Question, 'term' | 'given'> {
  /** Besides the term base's own translations. */
  top?: number;
  indexes?: Indexes;
  /** The term's own translations, where the caller knows more of them than the pairs show. */
  entries?: readonly Pair[];
  rejected?: readonly string[];
  /** The deprecated translations of the term's own entries. */
  doNotUse?: readonly string[];
  thirdLanguages?: readonly ThirdLanguage[];
  /** How far the language model of `opinion` is trusted. */
  trust?: Trust;
}

export interface Answer {
  /** The term base's own translations first. */
  proposals: Proposal[];
  /** Deprecated terms of other concepts, which would have been among them. */
  withheld: string[];
  isInTargetLanguage: boolean;
}

interface Decided {
  decisions: Decision[];
  lists: Explainer[];
  isInTargetLanguage: boolean;
}

export class Translator {
  private readonly analogist: Analogist;
  private readonly byConcept = new Map<number, Pair[]>();
  private readonly direction: Direction | undefined;
  private readonly referenceIndex: ReferenceIndex | undefined;
  private trained: { model: Model; recent: RecentPhrases } | undefined;
  private untrained: (Habits & { concepts: number }) | undefined;

  /** Preferred terms come first among the pairs. */
  constructor(pairs: readonly Pair[], { direction, model, referenceIndex }: Setting = {}) {
    this.direction = direction;
    this.referenceIndex = referenceIndex;
    this.analogist = new Analogist(
      referenceIndex ? [...pairs, ...referenceIndex.terminologies.flat()] : pairs,
    );
    for (const pair of pairs) append(this.byConcept, pair.concept, pair);
    if (model) this.useModel(model);
  }

  useModel(model: Model): void {
    const recent = new RecentPhrases(model.knowledge.generator.words.stems);
    for (const pairs of this.byConcept.values())
      for (const pair of pairs) if (!wasLearned(model, pair)) recent.add(foldPair(pair));
    this.analogist.useSubTerms(model.knowledge.subTerms);
    this.trained = { model, recent };
    this.untrained = undefined;
  }

  add(pair: Pair): void {
    this.analogist.add(pair);
    append(this.byConcept, pair.concept, pair);
    if (this.untrained) noteWords(this.untrained.words, pair);
    if (this.trained && !wasLearned(this.trained.model, pair)) this.trained.recent.add(foldPair(pair));
  }

  removeConcept(concept: number): void {
    this.analogist.removeConcept(concept);
    this.byConcept.delete(concept);
    this.trained?.recent.removeConcept(concept);
  }

  known(term: string): Pair[] {
    return this.analogist.known(fold(term));
  }

  translate(written: string, request: TranslateRequest = {}): Answer {
    const { top = DEFAULT_TOP, doNotUse = [] } = request;
    const { decisions, lists, isInTargetLanguage } = this.decideOn(tidy(written), request);
    const answer: Answer = { proposals: [], withheld: [], isInTargetLanguage };
    let wanted = top;
    for (const decision of decisions) {
      const { refusal, tier, text } = decision;
      if (wanted === 0) break;
      if (refusal === 'forbidden' && !doNotUse.some((each) => fold(each) === text))
        answer.withheld.push(explain(decision, lists).text);
      if (refusal) continue;
      answer.proposals.push(explain(decision, lists, request.opinion));
      if (tier !== 'entry') wanted--;
    }
    return answer;
  }

  /** Judges a translation from elsewhere as one more candidate. Both are tidy. */
  assess(term: string, translation: string, request: TranslateRequest = {}): Proposal {
    const { decisions, lists } = this.decideOn(term, request, [translation]);
    const decision = decisions.find(({ text }) => text === fold(translation))!;
    const checks = { languages: languagesOf(this.direction), knowledge: this.trained?.model.knowledge };
    return verdictOn(decision, lists, { term, translation, opinion: request.opinion, ...checks });
  }

  /** Attested translations of a word or of a part of one, each with a concept that attests it. */
  glossOf(part: string): Pair[] {
    const glosses = this.known(part);
    const knowledge = this.trained?.model.knowledge;
    for (const system of [
      knowledge?.generator.words,
      knowledge?.generator.morphs,
      knowledge?.library?.generator.words,
    ]) {
      if (!system || glosses.length > 0) continue;
      forEachPhrase(
        system.phrases,
        [system.lexicon.source.vocabulary.find(fold(part))],
        (_start, _end, phrase) => {
          const concept = system.phrases.concepts[2 * phrase];
          const share = Math.exp(system.phrases.scores[phrase * SCORE.width + SCORE.forward]);
          const [entry] = this.entriesOf(concept);
          if (share >= LEAST_GLOSS_SHARE && entry)
            glosses.push({ ...entry, source: part, target: textOfPhrase(system, phrase) });
        },
      );
    }
    const held = this.referenceIndex?.holding(fold(part)) ?? [];
    return [
      ...glosses,
      ...held.flatMap(
        ({ concept, target }) => this.entriesOf(concept).find((each) => each.target === target) ?? [],
      ),
    ]
      .filter(({ target }, at, all) => all.findIndex((other) => fold(other.target) === fold(target)) === at)
      .slice(0, MOST_GLOSSES);
  }

  private decideOn(term: string, request: TranslateRequest, given?: string[]): Decided {
    const {
      only,
      forbidden,
      checkpoint,
      indexes,
      entries = this.known(term),
      rejected,
      doNotUse = [],
    } = request;
    const { isEntry = entries.length > 0, thirdLanguages = [], opinion, trust = STARTING_TRUST } = request;
    const question = { only, forbidden, checkpoint, isEntry };
    const own = this.consider(
      { ...question, term, given, opinion, isAbbreviation: request.isAbbreviation },
      indexes,
    );
    const lists = [
      own,
      ...thirdLanguages.map(({ translator, indexes, ...through }) => ({
        ...translator.consider({ ...question, term: through.term }, indexes),
        through,
      })),
    ];
    const deprecated = doNotUse.map(fold);
    const decisions = decide({
      entries,
      variants: own.variants,
      lists: lists.map(({ estimates }) => estimates),
      heard: opinion && { ...heardOf(term, opinion, this.trained?.model.knowledge), trust },
      rejected,
      isForbidden: (text) => deprecated.includes(text) || (forbidden?.has(text) ?? false),
    });
    return { decisions, lists, isInTargetLanguage: own.isInTargetLanguage };
  }

  private consider(
    question: Question,
    indexes?: Indexes,
  ): Explainer & { variants: VariantMatch[]; isInTargetLanguage: boolean; estimates: Estimate[] } {
    const { analogist, direction, referenceIndex } = this;
    const { model, recent } = this.trained ?? {};
    const isEmpty = this.byConcept.size === 0 && !model?.knowledge.memory && !referenceIndex;
    const sources: Sources = {
      ...indexes,
      languages: languagesOf(direction),
      analogist,
      habits: () => this.habits(),
      trained:
        model && !isEmpty && question.term !== ''
          ? { ...model, recent, effort: effortFor(model.knowledge, 'look-up') }
          : undefined,
    };
    const considered = consider(question, sources);
    let explainer: Explainer['explain'] | undefined;
    const surroundings: Surroundings = {
      direction,
      casing: () => (model ?? this.habits()).casing,
      hasCasingHabits: this.byConcept.size >= FEWEST_FOR_HABITS,
      entriesOf: (concept) => this.entriesOf(concept),
    };
    return {
      variants: considered.gathered.variants,
      isInTargetLanguage: considered.gathered.isInTargetLanguage,
      estimates: estimatesOf(considered.described, model?.ranker),
      explain: (place) => (explainer ??= explainerFor(considered, surroundings))(place),
    };
  }

  private entriesOf(concept: number): readonly Pair[] {
    return this.byConcept.get(concept) ?? this.referenceIndex?.entriesOf(concept) ?? [];
  }

  private habits(): Habits {
    if (!this.untrained || this.byConcept.size > GROWTH * this.untrained.concepts) {
      const habits = learnHabits(
        [...this.byConcept.values()].flat(),
        this.referenceIndex,
        this.trained?.model,
      );
      this.untrained = { ...habits, concepts: this.byConcept.size };
    }
    return this.untrained;
  }
}
