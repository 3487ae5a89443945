/** The second stage: every candidate is described in the same way, whoever made it. */
import { comparerFor } from '../../checks/discrepancies.ts';
import type { Query } from '../../statistical/query.ts';
import type { System } from '../../statistical/system.ts';
import { fold } from '../../text/fold.ts';
import { rowsOf, scoresOf } from '../../text/softmax.ts';
import type { Gathered } from '../gather/gather.ts';
import { type Candidate, newCandidate, systemsOf } from '../gather/pool.ts';
import type { Question, Sources } from '../gather/sources.ts';
import { inOrderOfTrust } from '../gather/suggestions.ts';
import { learnedIn } from '../knowledge.ts';
import { nounsOf } from '../nouns.ts';
import { startFor } from '../weights/start.ts';
import { analogyRows } from './analogy-features.ts';
import type { Assessor } from './assessment.ts';
import { contextOf, type TermKind } from './context.ts';
import { assessorsFor, featureIn, rowMakerFor } from './features.ts';
import { addMended, alternativesIn } from './mending.ts';
import { type Traits, traitsFor } from './traits.ts';

interface Common extends Pick<Gathered, 'variants'> {
  /** One for each candidate. */
  traits: Traits[];
  /** Their features, end to end. */
  rows: Float32Array;
  /** For the answers of a language model that are none of those. The ranker does not see them. */
  unranked: Traits[];
}

/** With RANKER_FEATURES for rows. */
export interface ForRanker extends Common {
  method: 'ranker';
  /** CONTEXT_FEATURES. */
  context: number[];
  kind: TermKind;
}

/** With ANALOGY_FEATURES for rows. */
export interface ForAnalogy extends Common {
  method: 'analogy';
  /** Per candidate: whether an analogy gives it, and its place among the references' entries or -1. */
  origins: { byAnalogy: boolean; entry: number }[];
  /** How often a reference that holds one of the term base's terms has its translation too. */
  agreement: number;
}

/** All that deciding needs. It is plain data, which training keeps for each held-out term. */
export type Described = ForRanker | ForAnalogy;

export interface Description {
  described: Described;
  /** Those that were gathered, then their other forms, then those from elsewhere that were not among them. */
  pool: Candidate[];
  /** Of the systems that there are. */
  assessors: Assessor[];
}

function newBeside(pool: readonly Candidate[], texts: readonly string[]): Candidate[] {
  return [...new Set(texts)].filter((text) => !pool.some((each) => each.text === text)).map(newCandidate);
}

export function describe(
  query: Query,
  question: Question,
  gathered: Gathered,
  sources: Sources,
): Description {
  const { method, variants, loans } = gathered;
  const knowledge = question.only ? undefined : sources.trained?.knowledge;
  const pool = [...gathered.candidates];
  const traitsOf = traitsFor(query, question, gathered, sources);
  const bySystem = knowledge ? assessorsFor(query, knowledge, [...loans.recent, ...loans.other]) : [];
  const assessors = bySystem.filter((assessor) => assessor !== undefined);
  const answers = question.opinion?.translations.map(fold) ?? [];
  const given = question.given?.map(fold).filter((text) => !answers.includes(text)) ?? [];
  /** Adds them to the pool. Nothing else would hold a changed number against them. */
  const addAnswers = (rowOf?: (candidate: Candidate) => number[]): Traits[] =>
    newBeside(pool, answers).map((candidate) => {
      pool.push(candidate);
      const written = question.opinion!.translations[answers.indexOf(candidate.text)];
      const isHarmful = comparerFor(
        question.term,
        knowledge && learnedIn(knowledge),
      )(written).some(({ mend }) => mend);
      const row = rowOf && rowsOf([rowOf(candidate)]);
      const fromModel = {
        leftOut: row && featureIn(row, 0, 'leftOutByAll'),
        added: row && featureIn(row, 0, 'addedByAll'),
      };
      return { ...traitsOf(candidate, isHarmful), fromModel };
    });

  if (method === 'analogy' || !knowledge) {
    const habits = pool.length > 0 ? sources.habits?.() : undefined;
    pool.push(...newBeside(pool, given));
    const entries = pool.flatMap(({ suggestions }) => suggestions.slice(0, 1)).sort(inOrderOfTrust);
    const described: ForAnalogy = {
      method: 'analogy',
      variants,
      traits: pool.map((candidate) => traitsOf(candidate, false)),
      rows: analogyRows(query.term, pool, habits?.characters),
      origins: pool.map(({ analogy, suggestions }) => ({
        byAnalogy: analogy !== undefined,
        entry: entries.indexOf(suggestions[0]),
      })),
      agreement: habits?.agreement ?? 0,
      unranked: addAnswers(),
    };
    return { described, pool, assessors };
  }

  const entriesOf = (system?: System): number => (system?.grammar ? system.lexicon.entries : 0);
  const sizes = systemsOf(knowledge).map(entriesOf);
  const bestRead = bySystem[sizes.indexOf(Math.max(...sizes))]!;
  addMended(pool, bestRead);
  const nouns = nounsOf(sources);
  const rowOf = rowMakerFor(query, pool, knowledge, bySystem, sources.languages, nouns);
  const features = pool.map(rowOf);
  pool.push(...alternativesIn(pool, scoresOf(rowsOf(features), startFor(knowledge).ranker), bestRead, nouns));
  pool.push(...newBeside(pool, given));
  const rows = rowsOf([...features, ...pool.slice(features.length).map(rowOf)]);
  const traits = pool.map((candidate, at) =>
    traitsOf(candidate, featureIn(rows, at, 'opposite') > 0, featureIn(rows, at, 'words.unknown') > 0),
  );
  return {
    described: {
      method,
      variants,
      traits,
      rows,
      ...contextOf(query, pool, knowledge),
      unranked: addAnswers(rowOf),
    },
    pool,
    assessors,
  };
}
