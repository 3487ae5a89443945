/** One direction of a term base, ready for look-ups: generators propose, the ranker decides, and evidence is attached. */
import { Analogist } from '../analogy/analogist.ts';
import { foldPair } from './knowledge.ts';
import type { ReferenceIndex } from '../matching/reference-index.ts';
import { type Model, wasLearned } from './model.ts';
import { partsOf } from './explain/parts.ts';
import type { Evidence, Pair, Proposal, Warning } from '../proposal.ts';
import { type Choice, choose } from './decide/decide.ts';
import { type Forbidden, forbiddenIn } from './gather/house-wording.ts';
import { isReferenceEntry } from './gather/pool.ts';
import { chooseUntrained, type Habits, learnHabits, noteWords } from './decide/untrained.ts';
import { checkerFor, type Checks, notToBeUsed } from './explain/warnings.ts';
import { RecentPhrases } from '../statistical/recent.ts';
import { textOfPhrase } from '../statistical/sub-terms.ts';
import { forEachPhrase, SCORE } from '../statistical/tables/phrase-table.ts';
import type { Suggestion } from './gather/suggestions.ts';
import { fold, tidy } from '../text/fold.ts';
import { caseRestorer } from '../text/letter-case.ts';
import { append } from '../text/tally.ts';

const DEFAULT_TOP = 10;
/** More analogies than this for one proposal are never read. */
const MOST_ANALOGIES = 3;
/** Counts over fewer pairs than this are noise beside an exact analogy, and only speak where there is none. */
const LEAST_FOR_STATISTICS = 30;
const MOST_GLOSSES = 3;
/** A translation of a part that is rarer than this among its translations is mostly a misalignment. */
const LEAST_GLOSS_SHARE = 0.2;
/** Without a model, the habits of the term base are learned anew once it has grown by this factor. */
const GROWTH = 1.2;

export interface TranslateOptions {
  top?: number;
  only?: 'analogy';
  /** Translations that must not be proposed for this term. */
  rejected?: readonly string[];
  /** Likewise, unless they are known translations. */
  barred?: readonly string[];
  /** The term's own translations, where the caller knows more of them than the pairs show. */
  known?: readonly Pair[];
  forbidden?: Forbidden;
  /** Without a model there is nothing to weigh these by, and only a reference's entries are offered. */
  suggestions?: readonly Suggestion[];
  /** Called between stages; it throws to cancel the look-up. */
  checkpoint?: () => void;
}

const NOTHING: Forbidden = new Map();

function deprecation(forbidden: Forbidden, term: string, proposal: string): Warning[] {
  const span = forbiddenIn(forbidden, fold(term), fold(proposal));
  const text = span && proposal.slice(...span);
  return text ? [notToBeUsed(text)] : [];
}

/** The words that the clearest evidence leaves without a translation. */
function droppedIn([first]: readonly Evidence[]): string[] {
  return first?.kind === 'parts'
    ? first.parts.filter(({ target }) => target === '').map(({ source }) => fold(source))
    : [];
}

/** The words of a translation from elsewhere that stand for nothing in the term. */
function additionsIn(evidence: readonly Evidence[]): Warning[] {
  return evidence
    .flatMap((each) => (each.kind === 'parts' ? each.parts : []))
    .filter(({ source, target }) => source === '' && !/\d/.test(target))
    .map(({ target: text }) => ({
      kind: 'unaccounted',
      text,
      message: `Nothing shows what “${text}” stands for in the term.`,
    }));
}

/** One for each wording, with every entry that has it as evidence. */
function knownProposals(pairs: readonly Pair[]): Proposal[] {
  const byText = new Map<string, Pair[]>();
  for (const pair of pairs) append(byText, fold(pair.target), pair);
  return [...byText.values()].map((entries) => ({
    text: entries[0].target,
    confidence: 1,
    warnings: [],
    evidence: entries.map((pair) => ({ kind: 'entry', ...pair })),
  }));
}

export class Translator {
  private readonly analogist: Analogist;
  private readonly byConcept = new Map<number, Pair[]>();
  private readonly referenceIndex: ReferenceIndex | undefined;
  private trained: { model: Model; recent: RecentPhrases } | undefined;
  private untrained: (Habits & { concepts: number }) | undefined;

  /** Without a model it translates by analogy alone. Preferred terms come first among the pairs. */
  constructor(pairs: readonly Pair[], model?: Model, referenceIndex?: ReferenceIndex) {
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

  /** The term base's own translations first, then ranked proposals. */
  translate(written: string, options: TranslateOptions = {}): Proposal[] {
    const term = tidy(written);
    const {
      top = DEFAULT_TOP,
      rejected = [],
      barred = [],
      forbidden = NOTHING,
      known = this.known(term),
    } = options;
    const refused = new Set(rejected.map(fold));
    const proposals = knownProposals(known.filter(({ target }) => !refused.has(fold(target))));
    const isEmpty =
      this.byConcept.size === 0 && !this.trained?.model.knowledge.memory && !this.referenceIndex;
    if (term === '' || isEmpty || proposals.length >= top) return proposals.slice(0, top);

    const taken = new Set([...refused, ...[...barred, ...proposals.map(({ text }) => text)].map(fold)]);
    const { choices, checks } = this.choicesFor(term, options);
    const restore =
      choices.length > 0 ? caseRestorer((this.trained?.model ?? this.habits()).casing, term) : undefined;
    const check = checkerFor(term, checks);
    for (const choice of choices) {
      if (proposals.length === top || !restore) break;
      if (taken.has(choice.text)) continue;
      const examples =
        choice.analogy?.supports
          .slice(0, 1)
          .flatMap(({ y, z }) => [y, z].flatMap(({ pair }) => pair?.target ?? [])) ?? [];
      const text = choice.suggestions.at(0)?.text ?? restore(choice.text, examples);
      const evidence = this.evidenceFor(choice, term, text);
      const warnings = [
        ...deprecation(forbidden, term, text),
        ...(isReferenceEntry(choice) ? [] : [...check(text, droppedIn(evidence)), ...additionsIn(evidence)]),
      ];
      proposals.push({ text, confidence: choice.confidence, warnings, evidence });
    }
    return proposals;
  }

  /** Attested translations of a word or of a part of one, each with a concept that attests it. */
  glossOf(part: string): Pair[] {
    const glosses = this.known(part);
    const generator = this.trained?.model.knowledge.generator;
    for (const system of [generator?.words, generator?.morphs]) {
      if (!system || glosses.length > 0) continue;
      forEachPhrase(
        system.phrases,
        [system.lexicon.source.vocabulary.find(fold(part))],
        (_start, _end, phrase) => {
          const concept = system.phrases.concepts[2 * phrase];
          const share = Math.exp(system.phrases.scores[phrase * SCORE.width + SCORE.forward]);
          if (share >= LEAST_GLOSS_SHARE && this.byConcept.has(concept))
            glosses.push({ source: part, target: textOfPhrase(system, phrase), concept });
        },
      );
    }
    return glosses.slice(0, MOST_GLOSSES);
  }

  private choicesFor(term: string, options: TranslateOptions): { choices: Choice[]; checks?: Checks } {
    if (!this.trained || options.only) return { choices: this.untrainedChoices(fold(term), options) };
    const { suggestions = [], forbidden = NOTHING, checkpoint } = options;
    const full = choose(term, {
      ...this.trained,
      analogist: this.analogist,
      suggestions,
      forbidden,
      checkpoint,
    });
    const { pairs, knowledge } = this.trained.model;
    const analogies =
      pairs < LEAST_FOR_STATISTICS && !knowledge.memory && !knowledge.library
        ? this.untrainedChoices(fold(term), options)
        : [];
    if (analogies.length === 0) return full;
    const suggested = full.choices.filter(
      ({ text, suggestions }) => suggestions.length > 0 && !analogies.some((choice) => choice.text === text),
    );
    return { choices: [...analogies, ...suggested].sort((a, b) => b.confidence - a.confidence) };
  }

  private untrainedChoices(term: string, options: TranslateOptions): Choice[] {
    const { only, checkpoint, suggestions = [], forbidden = NOTHING } = options;
    // While there is no model, recursion widens analogy. Asked for by name, it keeps to analogies between entries.
    const analogies = this.analogist.candidates(term, { recursion: !only, checkpoint });
    if (analogies.length + suggestions.length === 0) return [];
    return chooseUntrained(term, analogies, suggestions, this.habits(), forbidden);
  }

  private evidenceFor({ analogy, suggestions, steps }: Choice, term: string, text: string): Evidence[] {
    const analogies = analogy ? this.analogist.explain(analogy, term, text, MOST_ANALOGIES) : [];
    const composed = steps();
    const parts = composed
      ? [
          partsOf(
            composed,
            term,
            text,
            (concept) => this.byConcept.get(concept) ?? this.referenceIndex?.entriesOf(concept) ?? [],
          ),
        ]
      : [];
    const suggested = suggestions.flatMap(({ evidence }) => evidence);
    return analogy?.count ? [...analogies, ...suggested, ...parts] : [...suggested, ...parts, ...analogies];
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
