/** The last stage: a decision gets its letter case, its warnings and its evidence. */
import type { Direction } from '../../../core/languages.ts';
import type { Languages } from '../../languages/index.ts';
import type { Evidence, Pair, Proposal, Segment, Warning } from '../../proposal.ts';
import type { Step } from '../../statistical/decoding/decoder.ts';
import { fold } from '../../text/fold.ts';
import { caseRestorer, type Casing } from '../../text/letter-case.ts';
import type { Considered } from '../consider.ts';
import type { Decision } from '../decide/decide.ts';
import { forbiddenIn } from '../gather/house-wording.ts';
import { type Candidate, isReferenceEntry, phrasesFor } from '../gather/pool.ts';
import type { Opinion } from '../gather/sources.ts';
import type { Knowledge } from '../knowledge.ts';
import { nounsOf } from '../nouns.ts';
import { stepsOfGiven } from './given-steps.ts';
import { partsOf } from './parts.ts';
import { stepsOf } from './steps.ts';
import {
  additionsIn,
  asUnconfirmed,
  checkerFor,
  type Checks,
  doubtsAbout,
  harmsIn,
  inTargetLanguage,
  lacksWording,
  notToBeUsed,
  ofSpotted,
  onlyInDictionary,
} from './warnings.ts';

/** More analogies than this for one proposal are never read. */
const MOST_ANALOGIES = 3;

export interface Surroundings {
  direction?: Direction;
  casing: () => Casing;
  /** Whether that is the term base's own. Otherwise a language model knows better. */
  hasCasingHabits: boolean;
  /** A concept's pairs as they are now, not as they were learned. */
  entriesOf: (concept: number) => readonly Pair[];
}

export type Explanation = Pick<Proposal, 'text' | 'warnings' | 'evidence'>;

function asWritten(folded: Segment, entries: readonly Pair[]): Segment {
  return (
    entries.find(({ source, target }) => fold(source) === folded.source && fold(target) === folded.target) ??
    folded
  );
}

/** Explains the candidates of one list, by their places in its pool. */
export function explainerFor(
  { query, question, gathered, sources, described, pool, assessors }: Considered,
  { direction, casing, hasCasingHabits, entriesOf }: Surroundings,
): (place: number) => Explanation {
  const { term, forbidden = new Map(), given = [], opinion } = question;
  const { languages, analogist } = sources;
  const knowledge = assessors.length > 0 ? sources.trained?.knowledge : undefined;
  const { recent, other } = gathered.loans;
  const isRecent: Checks['isRecent'] = ({ start, end }) =>
    [...recent, ...other].some((loan) => loan.start <= start && loan.end >= end);
  const check = checkerFor(
    term,
    languages,
    knowledge && { knowledge, words: query.words, assessors, isRecent },
  );
  const nouns = languages.target?.capitalisesNouns ? nounsOf(sources) : undefined;
  const allTraits = [...described.traits, ...described.unranked];
  let restore: ReturnType<typeof caseRestorer> | undefined;

  const compose = (candidate: Candidate, isGiven: boolean): Step[] | undefined => {
    const { text, words, analogy, suggestions } = candidate;
    if (candidate.derivation || analogy) return stepsOf(candidate);
    if (isGiven && knowledge && suggestions.length === 0)
      return stepsOfGiven(
        query,
        words,
        [...recent, ...phrasesFor(query, knowledge).flat(), ...other],
        assessors,
      );
    const whole: Step['source'] = [0, text.length];
    return text === query.term
      ? [{ source: whole, target: whole, basis: 'copied', concepts: [] }]
      : undefined;
  };

  return (place) => {
    const [candidate, traits] = [pool[place], allTraits[place]];
    const { analogy, suggestions } = candidate;
    const isBare = !candidate.derivation && !analogy;
    const answer = opinion?.translations.find((each) => fold(each) === candidate.text);
    const asGiven = isBare ? (answer ?? given.find((each) => fold(each) === candidate.text)) : undefined;
    const spot = gathered.spotting?.spotted.find(
      (each) => traits.isSpotted && fold(each.text) === candidate.text,
    );
    const written = spot?.text ?? asGiven;
    const examples =
      analogy?.supports.slice(0, 1).flatMap(({ y, z }) => [y, z].flatMap(({ pair }) => pair?.target ?? [])) ??
      [];
    const cased = (): string => {
      if (!hasCasingHabits && (answer ?? written)) return answer ?? written!;
      const habitual = (restore ??= caseRestorer(casing(), term, nouns))(candidate.text, examples);
      // Of a wording from elsewhere, only the first letter follows the term base.
      if (!written) return habitual;
      return (habitual[0] === candidate.text[0] ? written[0] : habitual[0]) + written.slice(1);
    };
    const text = suggestions.find(({ kind }) => kind !== 'spotted')?.text ?? cased();

    const steps = compose(candidate, asGiven !== undefined);
    const composed = steps ? [partsOf(steps, term, text, entriesOf)] : [];
    const analogies = analogy ? analogist.explain(analogy, term, text, MOST_ANALOGIES) : [];
    const suggested = suggestions.flatMap(({ evidence }) => evidence);
    const evidence = analogy?.count
      ? [...analogies, ...suggested, ...composed]
      : [...suggested, ...composed, ...analogies];

    const parts = evidence[0]?.kind === 'parts' ? evidence[0].parts : [];
    const ofWording = (): Warning[] => {
      if (isReferenceEntry(candidate)) return traits.barred ? harmsIn(term, text, languages, knowledge) : [];
      // Beside an exact analogy, the counts of so small a term base are noise.
      if (described.method === 'analogy' && analogy) return checkerFor(term, languages)(text);
      const found = [...check(text, parts), ...additionsIn(parts)];
      if (spot) return ofSpotted(found, spot);
      return traits.fromModel ? asUnconfirmed(found, parts) : found;
    };
    if (traits.isInTargetLanguage && direction)
      return { text, warnings: [inTargetLanguage(term, direction)], evidence };
    const span = forbiddenIn(forbidden, query.term, candidate.text);
    const asTyped = (word: string): string => term.slice(query.term.indexOf(word)).slice(0, word.length);
    const warnings = [
      ...(span ? [notToBeUsed(text.slice(...span))] : []),
      ...ofWording(),
      ...(answer || spot
        ? traits.ignores.map(({ concept, ...pair }) => lacksWording(asWritten(pair, entriesOf(concept))))
        : []),
      ...(traits.fromDictionary.length > 0 ? [onlyInDictionary(traits.fromDictionary.map(asTyped))] : []),
    ];
    return { text, warnings, evidence };
  };
}

/** A third language's list, or the term's own, which has no `through`. */
export interface Explainer {
  explain: (place: number) => Explanation;
  through?: Evidence['through'];
}

function explanationOf(
  { entries, variant, places = [] }: Decision,
  lists: readonly Explainer[],
): Explanation {
  if (entries)
    return {
      text: entries[0].target,
      warnings: [],
      evidence: entries.map((pair) => ({ kind: 'entry', ...pair })),
    };
  if (variant) {
    const { entry, differences, inflection } = variant;
    const evidence: Evidence[] = [
      { kind: 'variant', ...entry, differences },
      ...(inflection ? [inflection] : []),
    ];
    return { text: entry.target, warnings: doubtsAbout(variant), evidence };
  }
  const [first, ...others] = lists.flatMap(({ explain, through }, list): Explanation[] => {
    if (places[list] === undefined) return [];
    const { evidence, ...rest } = explain(places[list]);
    return [
      { ...rest, evidence: through ? evidence.slice(0, 1).map((each) => ({ ...each, through })) : evidence },
    ];
  });
  const grave = others.flatMap(({ warnings }) => warnings.filter(({ kind }) => kind === 'opposite'));
  return {
    text: first.text,
    warnings: [...first.warnings, ...grave],
    // The clearest of each language comes before the rest of any.
    evidence: [
      ...first.evidence.slice(0, 1),
      ...others.flatMap(({ evidence }) => evidence),
      ...first.evidence.slice(1),
    ],
  };
}

/** What confirms a language model's answer comes before the model itself. */
export function explain(decision: Decision, lists: readonly Explainer[], opinion?: Opinion): Proposal {
  const { text, warnings, evidence } = explanationOf(decision, lists);
  const { tier, confidence } = decision;
  if (opinion?.translations.some((each) => fold(each) === decision.text))
    evidence.push({ kind: 'language-model', name: opinion.name });
  return { text, tier, confidence, warnings, evidence };
}

interface Assessed {
  term: string;
  translation: string;
  languages: Languages;
  knowledge?: Knowledge;
  opinion?: Opinion;
}

/** The same for a translation that the user asks about, which may be refused, or be the very entry that is wrong. */
export function verdictOn(
  decision: Decision,
  lists: readonly Explainer[],
  { term, translation: text, languages, knowledge, opinion }: Assessed,
): Proposal {
  const proposal = explain(decision, lists, opinion);
  const refusals: Record<NonNullable<Decision['refusal']>, Warning> = {
    rejected: { kind: 'deprecated', text, message: `You have rejected “${text}” for this term.` },
    forbidden: notToBeUsed(text),
  };
  const isHeld = proposal.evidence.some(
    ({ kind }) => kind === 'entry' || kind === 'reference' || kind === 'variant',
  );
  const all = [
    ...(decision.refusal ? [refusals[decision.refusal]] : []),
    ...(isHeld ? harmsIn(term, text, languages, knowledge) : []),
    ...proposal.warnings,
  ];
  const isFirst = ({ message }: Warning, at: number): boolean =>
    all.findIndex((other) => fold(other.message) === fold(message)) === at;
  return { ...proposal, text, warnings: all.filter(isFirst) };
}
