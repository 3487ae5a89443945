/** What the ranker knows of each candidate. */
import { type Knowledge, timesSeen } from '../knowledge.ts';
import type { Loan } from '../statistical/decoding/attested-options.ts';
import { F } from '../statistical/decoding/features.ts';
import type { Query } from '../statistical/query.ts';
import type { Suggestion } from '../suggestions.ts';
import { scoreCharacters } from '../text/character-model.ts';
import { missingFrom, numbersIn } from '../text/codes.ts';
import { hashText } from '../text/hash.ts';
import { letterPairs, spellingSimilarity } from '../text/similarity.ts';
import { increment } from '../text/tally.ts';
import type { Token } from '../text/tokens.ts';
import { type Assessment, Assessor } from './assessment.ts';
import { breaks, contrastsFor } from './contrasts.ts';
import { type Candidate, type Decoded, SYSTEMS, systemsOf } from './pool.ts';
import { rowsOf } from './softmax.ts';

/** What is worked out once for a candidate, for the features to read. */
interface Facts extends Candidate {
  term: string;
  knowledge: Knowledge;
  assessments: (Assessment | undefined)[];
  /** The first system's derivation of it, where there is one. */
  derived: Decoded['translation'] | undefined;
  characters: number;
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
  baseForm: suggested('base'),
  wholeSegment: suggested('segment'),
  editedSegment: suggested('edited'),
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
  /** 0 where all of its words are known, 1 where some are, 2 where none is. */
  novelty: number;
}

/** Where the context holds the logarithms of the term's length. */
export const CONTEXT = { words: 0, letters: 1 };

const OPPOSITE = RANKER_FEATURES.indexOf('opposite');

export function saysOpposite({ rows }: Described, candidate: number): boolean {
  return rows[candidate * RANKER_FEATURES.length + OPPOSITE] > 0;
}

/** Per candidate: how much of its wording, word pair by word pair, the decoders' other translations share. */
function agreementOf(pool: readonly Candidate[]): number[] {
  const votes = new Map<string, number>();
  let all = 1e-9;
  const pairs = pool.map(({ words, decoded }) => {
    const found = [...words, undefined].map((word, at) => `${words[at - 1]?.text} ${word?.text}`);
    const vote = decoded.reduce((sum, entry) => sum + Math.sqrt(entry?.share ?? 0), 0);
    for (const pair of found) increment(votes, pair, vote);
    all += vote;
    return found;
  });
  return pairs.map(
    (found) => found.reduce((sum, pair) => sum + (votes.get(pair) ?? 0), 0) / found.length / all,
  );
}

export function assessorsFor(
  query: Query,
  knowledge: Knowledge,
  recent: readonly Loan[] = [],
): (Assessor | undefined)[] {
  return systemsOf(knowledge).map((system) => system && new Assessor(system, query, recent));
}

export function describe(
  query: Query,
  pool: readonly Candidate[],
  knowledge: Knowledge,
  assessors: readonly (Assessor | undefined)[],
): Described {
  const { term } = query;
  const [letters, numbers, agreements] = [letterPairs(term), numbersIn(term), agreementOf(pool)];
  const contrasts = contrastsFor(knowledge.contrasts, term);

  // A system that was not asked to translate is not asked to judge either.
  const heard = assessors.map((assessor, system) =>
    system === 0 || pool.some(({ decoded }) => decoded[system]) ? assessor : undefined,
  );
  const allAnalogies = pool.reduce((sum, { analogy }) => sum + (analogy?.weight ?? 0), 0);
  const [ofCandidate, ofSystem] = [Object.values(OF_CANDIDATE), Object.values(OF_SYSTEM)];
  const features = pool.map(({ text, words, analogy, suggestions, decoded }, at) => {
    const facts: Facts = {
      text,
      words,
      analogy,
      suggestions,
      decoded,
      term,
      knowledge,
      allAnalogies,
      numbers,
      assessments: heard.map((assessor) => assessor?.assess(words)),
      codes: query.codes,

      derived: decoded.find(Boolean)?.translation,
      characters: scoreCharacters(knowledge.characters, text),
      similarity: spellingSimilarity(letters, letterPairs(text)),
      agreement: agreements[at],
      opposite: contrasts.some(([, contrast]) => breaks(contrast, text)),
    };
    const row = ofCandidate.map((feature) => feature(facts));
    facts.assessments.forEach((assessment, system) => {
      for (const feature of ofSystem) row.push(assessment ? feature(decoded[system], assessment) : 0);
    });
    return row;
  });

  const counts = query.words.map(({ text }) => timesSeen(knowledge, text));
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
    rows: rowsOf(features),
    novelty: unknown === 0 ? 0 : unknown < counts.length ? 1 : 2,
    context: [...context, ...bests.map((score) => score / (counts.length + 1) / 3)],
  };
}
