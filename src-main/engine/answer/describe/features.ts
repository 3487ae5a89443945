/** What the ranker knows of each candidate. */
import { oneFor } from '../../../core/memoise.ts';
import { breaks, contrastsFor } from '../../checks/contrasts.ts';
import type { Loan } from '../../statistical/decoding/attested-options.ts';
import { F } from '../../statistical/decoding/features.ts';
import type { Query } from '../../statistical/query.ts';
import type { CopyOdds } from '../../statistical/tables/copying.ts';
import { scoreCharacters } from '../../text/character-model.ts';
import { missingFrom, numbersIn } from '../../text/codes.ts';
import { fold } from '../../text/fold.ts';
import { hashText, mix } from '../../text/hash.ts';
import { letterPairs, spellingSimilarity } from '../../text/similarity.ts';
import { increment, zeros } from '../../text/tally.ts';
import { isWord, type Token } from '../../text/tokens.ts';
import {
  type Candidate,
  type Decoded,
  derivationOf,
  isReferenceEntry,
  SYSTEMS,
  systemsOf,
} from '../gather/pool.ts';
import type { Suggestion } from '../gather/suggestions.ts';
import {
  isAttested,
  isTranslatable,
  type Knowledge,
  learnedIn,
  timesSeen,
  unattestedAcronyms,
} from '../knowledge.ts';
import { type Assessment, Assessor } from './assessment.ts';

/** What is worked out once for a candidate, for the features to read. */
interface Facts extends Candidate {
  term: string;
  query: Query;
  /** The folded words of the term that look like names. */
  names: string[];
  /** Those that entries translate and never keep. */
  translatable: string[];
  knowledge: Knowledge;
  assessments: (Assessment | undefined)[];
  /** The surest system's derivation of it, where there is one. */
  derived: Decoded['translation'] | undefined;
  characters: number;
  libraryCharacters: number;
  similarity: number;
  agreement: number;
  allAnalogies: number;

  numbers: string;
  codes: Token[];
  opposite: boolean;
}

/** Below this many entries, the fewer there are, the less a clear winner among the candidates means. */
const WELL_STOCKED = 5000;

const flag = (holds: unknown): number => (holds ? 1 : 0);
const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
const stretch = ({ text, term, knowledge }: Facts): number =>
  Math.log((text.length + 2) / (term.length * knowledge.lengthRatio + 2));

const suggested =
  (kind: Suggestion['kind']) =>
  ({ suggestions }: Facts): number =>
    1 / (1 + (suggestions.find((suggestion) => suggestion.kind === kind)?.rank ?? Infinity));

/** Sums one kind of odds over the words that a candidate copies. */
const copying =
  (kind: keyof CopyOdds) =>
  ({ query, words }: Facts): number =>
    query.copyOdds.reduce(
      (sum, odds, at) => sum + odds[kind] * flag(words.some(({ text }) => text === query.words[at].text)),
      0,
    );

/** Whether every system that judges lists a piece of the word. */
function byAll(assessments: Facts['assessments'], { start, end }: Token, list: 'leftOut' | 'extra'): boolean {
  return assessments.every(
    (assessment) => !assessment || assessment[list].some((at) => at >= start && at < end),
  );
}

const OF_CANDIDATE = {
  byAnalogy: ({ analogy }) => flag(analogy?.count),
  analogies: ({ analogy }) => Math.log1p(analogy?.count ?? 0),
  analogyWeight: ({ analogy }) => Math.log1p(10 * (analogy?.weight ?? 0)),
  analogyShare: ({ analogy, allAnalogies }) => (analogy?.weight ?? 0) / (allAnalogies + 0.1),
  analogyDegree: ({ analogy }) => Math.min(6, analogy?.degree ?? 0),
  analogyCloseness: ({ analogy }) => analogy?.closeness ?? 0,
  analogyDerived: ({ analogy }) => Math.log1p(10 * (analogy?.derivedWeight ?? 0)),
  undecoded: ({ derived }) => flag(!derived),
  meanShare: ({ decoded }) => Math.log(decoded.reduce((sum, found) => sum + (found?.share ?? 0), 1e-4)),
  agreement: ({ agreement }) => agreement,
  characters: ({ characters }) => characters / 5,
  perCharacter: ({ characters, text }) => characters / (text.length + 1),
  length: ({ text }) => text.length / 5,
  wordCount: ({ words }) => words.length,
  stretch,
  distortion: (facts) => Math.abs(stretch(facts)),
  copy: ({ text, term }) => flag(text === term),
  similarity: ({ similarity }) => similarity,
  taken: ({ text, knowledge }) => flag(knowledge.targets.find(hashText(text), text.length) >= 0),
  numbers: ({ text, numbers }) => flag(numbersIn(text) !== numbers),
  codes: ({ text, codes }) => missingFrom(text, codes).length,
  brackets: ({ text }) => flag(count(text, /[([（]/g) !== count(text, /[)\]）]/g)),
  commas: ({ text }) => count(text, /,/g),
  opposite: ({ opposite }) => flag(opposite),
  spelled: ({ derived }) => derived?.feature(F.spelled) ?? 0,
  spelling: ({ derived }) =>
    (derived ? derived.feature(F.spelledFromLeft) + derived.feature(F.spelledFromRight) : 0) / 5,
  copied: ({ derived }) => derived?.feature(F.copied) ?? 0,
  otherForms: ({ derived }) => (derived ? derived.feature(F.otherForm) + derived.feature(F.neighbour) : 0),
  phrases: ({ derived }) => derived?.feature(F.phrases) ?? 0,
  order: ({ derived }) => derived?.order() ?? 0,
  choice: ({ derived }) => derived?.feature(F.choice) ?? 0,
  baseForm: (facts) => suggested('base')(facts) + 2 * suggested('inflected')(facts),
  wholeSegment: suggested('segment'),
  editedSegment: suggested('edited'),
  inReference: suggested('reference'),
  inDictionary: suggested('word'),
  libraryCharacters: ({ libraryCharacters }) => libraryCharacters / 5,
  libraryPerCharacter: ({ libraryCharacters, text }) => libraryCharacters / (text.length + 1),
  ownAnalogy: ({ analogy, knowledge }) => {
    const first = knowledge.library && analogy?.supports.at(0);
    return first ? [first.x, first.y, first.z].filter(({ pair }) => pair && !pair.reference).length / 3 : 0;
  },
  copying: copying('classifier'),
  copyingOwn: copying('own'),
  copyingLibrary: copying('library'),
  copyingOthers: copying('others'),
  namesChanged: ({ words, names }) => names.filter((name) => !words.some(({ text }) => text === name)).length,
  mended: ({ mending }) => flag(mending.parent),
  mendable: ({ mending }) => flag(mending.changes),
  mendedShare: ({ mending }) => Math.sqrt(mending.share),
  alternative: ({ mending }) => flag(mending.odds !== undefined),
  alternativeOdds: ({ mending }) => mending.odds ?? 0,
  keptTranslatable: ({ words, translatable }) =>
    words.filter(({ text }) => translatable.includes(text)).length,
  leftOutByAll: ({ assessments, query }) =>
    query.words.filter((word) => byAll(assessments, word, 'leftOut')).length,
  addedByAll: ({ assessments, words }) => words.filter((word) => byAll(assessments, word, 'extra')).length,
  dangling: ({ assessments }) => Math.max(...assessments.map((assessment) => assessment?.dangling ?? 0)),
  entries: ({ derived }) => derived?.feature(F.entry) ?? 0,
  nonWords: ({ words, knowledge }) =>
    knowledge.library ? words.filter(({ text }) => isWord(text) && !isAttested(knowledge, text)).length : 0,
} satisfies Record<string, (facts: Facts) => number>;

const OF_SYSTEM = {
  found: (decoded) => flag(decoded),
  first: (decoded) => flag(decoded?.rank === 0),
  share: (decoded) => Math.log((decoded?.share ?? 0) + 1e-4),
  wordModel: (_, { wordModel }) => wordModel / 2,
  endingModel: (_, { endingModel }) => endingModel / 2,
  pieces: (_, { pieces }) => pieces,
  unknown: (_, { unknown }) => unknown,
  forward: (_, { forward }) => forward / 2,
  backward: (_, { backward }) => backward / 2,
  stemForward: (_, { stemForward }) => stemForward / 2,
  stemBackward: (_, { stemBackward }) => stemBackward / 2,
  dice: (_, { dice }) => dice,
  information: (_, { information }) => information,
  added: (_, { added }) => added,
  repeated: (_, { repeated }) => repeated,
  unaccounted: (_, { unaccounted }) => unaccounted,
  gaps: (_, { gaps }) => gaps,
  forms: (_, { forms }) => forms,
  firstForms: (_, { firstForms }) => firstForms,
  loneForms: (_, { loneForms }) => loneForms,
  carried: (_, { carried }) => carried,
} satisfies Record<string, (decoded: Decoded | undefined, assessment: Assessment) => number>;

export type RankerFeature =
  keyof typeof OF_CANDIDATE | `${(typeof SYSTEMS)[number]}.${keyof typeof OF_SYSTEM}`;

export const RANKER_FEATURES = [
  ...Object.keys(OF_CANDIDATE),
  ...SYSTEMS.flatMap((system) => Object.keys(OF_SYSTEM).map((name) => `${system}.${name}`)),
] as RankerFeature[];

/** A term's candidates as numbers: all that ranking and its training need. */
export interface Described {
  rows: Float32Array;
  /** Of the term as a whole: its length, how many of its words are unknown or rare, how small the term base is,  and each decoder's best score per word. */
  context: number[];
  /** Per candidate: whether it keeps an acronym that nothing attests. */
  guessesAcronym: boolean[];
  /** 0 where all of its words are known, 1 where some are, 2 where none is; REFERENCED where a terminology holds it. */
  novelty: number;
  /** Per candidate: whether it holds a wording that the term base forbids. */
  deprecated?: boolean[];
  /**
   * Likewise, whether it has a reference's wording for a part that the term base words otherwise, or is a mere copy
   * of words that the entries all translate.
   */
  overruled: boolean[];
}

/** Where the context holds the logarithms of the term's length. */
export const CONTEXT = { words: 0, letters: 1 };

export const REFERENCED = 3;

const [OPPOSITE, IN_REFERENCE] = (['opposite', 'inReference'] as const).map((name) =>
  RANKER_FEATURES.indexOf(name),
);

export function isBarred({ rows, deprecated }: Described, candidate: number): boolean {
  return rows[candidate * RANKER_FEATURES.length + OPPOSITE] > 0 || (deprecated?.[candidate] ?? false);
}

export function isInReference({ rows }: Described, candidate: number): boolean {
  return rows[candidate * RANKER_FEATURES.length + IN_REFERENCE] > 0;
}

/** Tells how much of a candidate's wording, word pair by word pair, the decoders' translations share. */
function agreementIn(pool: readonly Candidate[]): (words: readonly Token[]) => number {
  const pairsOf = oneFor((words: readonly Token[]): number[] => {
    const hashes = words.map(({ text }) => hashText(text));
    return [...hashes, 0].map((hash, at) => mix(at > 0 ? hashes[at - 1] : 0, hash));
  });
  const votes = new Map<number, number>();
  let all = 1e-9;
  for (const { words, decoded } of pool.filter(({ mending }) => !mending.parent)) {
    const vote = decoded.reduce((sum, entry) => sum + Math.sqrt(entry?.share ?? 0), 0);
    for (const pair of pairsOf(words)) increment(votes, pair, vote);
    all += vote;
  }
  return (words) =>
    pairsOf(words).reduce((sum, pair) => sum + (votes.get(pair) ?? 0), 0) / (words.length + 1) / all;
}

export function assessorsFor(
  query: Query,
  knowledge: Knowledge,
  recent: readonly Loan[] = [],
): (Assessor | undefined)[] {
  return systemsOf(knowledge).map((system) => system && new Assessor(system, query, recent));
}

function translatableIn({ words }: Query, knowledge: Knowledge): string[] {
  return words
    .map(({ text }) => text)
    .filter((word) => /^\p{L}{2}/u.test(word) && isTranslatable(knowledge, word));
}

/** Returns what makes the features of a candidate. The pool is what the generators gave. */
export function rowMakerFor(
  query: Query,
  pool: readonly Candidate[],
  knowledge: Knowledge,
  assessors: readonly (Assessor | undefined)[],
): (candidate: Candidate) => number[] {
  const { term } = query;
  const [letters, numbers, agreementOf] = [letterPairs(term), numbersIn(term), agreementIn(pool)];
  const names = query.words.filter((_, at) => query.isInChainOfNames(at)).map(({ text }) => text);
  const translatable = translatableIn(query, knowledge);
  const contrasts = learnedIn(knowledge).contrasts.flatMap((each) => contrastsFor(each, term));

  // A system that was not asked to translate is not asked to judge either.
  const heard = assessors.map((assessor, system) =>
    system === 0 || pool.some(({ decoded }) => decoded[system]) ? assessor : undefined,
  );
  const allAnalogies = pool.reduce((sum, { analogy }) => sum + (analogy?.weight ?? 0), 0);
  const [ofCandidate, ofSystem] = [Object.values(OF_CANDIDATE), Object.values(OF_SYSTEM)];
  const blank = zeros(RANKER_FEATURES.length);
  return ({ text, words, analogy, suggestions, decoded, mending }: Candidate): number[] => {
    const facts: Facts = {
      text,
      words,
      analogy,
      suggestions,
      decoded,
      mending,
      term,
      query,
      names,
      translatable,
      knowledge,
      allAnalogies,
      numbers,
      assessments: heard.map((assessor) => assessor?.assess(words)),
      codes: query.codes,

      derived: derivationOf(decoded)?.translation,
      characters: scoreCharacters(knowledge.characters, text),
      libraryCharacters: knowledge.library ? scoreCharacters(knowledge.library.characters, text) : 0,
      similarity: spellingSimilarity(letters, letterPairs(text)),
      agreement: agreementOf(words),
      opposite: contrasts.some((contrast) => breaks(contrast, text)),
    };
    const row = blank.slice();
    for (let at = 0; at < ofCandidate.length; at++) row[at] = ofCandidate[at](facts);
    facts.assessments.forEach((assessment, system) => {
      const first = ofCandidate.length + system * ofSystem.length;
      if (assessment)
        for (let at = 0; at < ofSystem.length; at++)
          row[first + at] = ofSystem[at](decoded[system], assessment);
    });
    return row;
  };
}

export function describe(
  query: Query,
  pool: readonly Candidate[],
  knowledge: Knowledge,
  rows: Float32Array,
): Described {
  const { term } = query;
  const words = query.words.filter(({ text }) => isWord(text));
  const isOrdinary = translatableIn(query, knowledge).length > Math.max(1, 0.7 * words.length);
  const counts = query.words.map(({ text }) => timesSeen(knowledge, text));
  const acronyms = unattestedAcronyms(query.codes, knowledge).map(({ text }) => fold(text));
  const unknown = counts.filter((seen) => seen === 0).length;
  const bests = SYSTEMS.map(
    (_, system) =>
      pool.find(({ decoded }) => decoded[system]?.rank === 0)?.decoded[system]?.translation.score ?? 0,
  );
  const context = [
    Math.log(counts.length),
    Math.log(term.length),
    unknown,
    counts.filter((seen) => seen <= 2).length / counts.length,
    Math.max(0, Math.log(WELL_STOCKED / (knowledge.targets.size + 1))),
  ];
  return {
    rows,
    guessesAcronym: pool.map(
      ({ words, suggestions }) =>
        suggestions.every(({ kind }) => kind === 'given') &&
        words.some(({ text }) => acronyms.includes(text)),
    ),
    overruled: pool.map(({ text, suggestions }) => isOrdinary && text === term && suggestions.length === 0),
    novelty: pool.some(isReferenceEntry) ? REFERENCED : unknown === 0 ? 0 : unknown < counts.length ? 1 : 2,
    context: [...context, ...bests.map((score) => score / (counts.length + 1) / 3)],
  };
}
