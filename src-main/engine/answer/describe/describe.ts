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
import { type Attestation, attestationOf } from './attestation.ts';
import { contextOf, type TermKind } from './context.ts';
import { assessorsFor, featureIn, rowMakerFor } from './features.ts';
import { addMended, alternativesIn } from './mending.ts';
import { type Traits, traitsFor } from './traits.ts';

interface Common extends Pick<Gathered, 'variants'> {
  /** One for each candidate. */
  traits: Traits[];
  /** Their features, end to end. */
  rows: Float32Array;
  /** For what was spotted in a memory, or a language model gave, and is none of those. The ranker does not see them. */
  unranked: Traits[];
}

/** With RANKER_FEATURES for rows. */
export interface ForRanker extends Common {
  method: 'ranker';
  /** CONTEXT_FEATURES. */
  context: number[];
  kind: TermKind;
  attestation?: Attestation;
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

/** A wording with fewer of the segments' votes than this is a candidate, but vouches for nothing. */
const VOUCHING_SHARE = 0.25;

function newBeside(pool: readonly Candidate[], texts: readonly string[]): Candidate[] {
  return [...new Set(texts)].filter((text) => !pool.some((each) => each.text === text)).map(newCandidate);
}

export function describe(
  query: Query,
  question: Question,
  gathered: Gathered,
  sources: Sources,
): Description {
  const { method, variants, loans, spotting } = gathered;
  const knowledge = question.only ? undefined : sources.trained?.knowledge;
  const pool = [...gathered.candidates];
  const traitsOf = traitsFor(query, question, gathered, sources);
  const bySystem = knowledge ? assessorsFor(query, knowledge, [...loans.recent, ...loans.other]) : [];
  const assessors = bySystem.filter((assessor) => assessor !== undefined);
  const answers = question.opinion?.translations.map(fold) ?? [];
  const given = question.given?.map(fold).filter((text) => !answers.includes(text)) ?? [];
  /** Nothing else would hold a changed number against a wording that the ranker does not see. */
  const isHarmful = (written: string): boolean =>
    comparerFor(question.term, knowledge && learnedIn(knowledge))(written).some(({ mend }) => mend);
  /** Adds them to the pool. */
  const addAnswers = (rowOf?: (candidate: Candidate) => number[]): Traits[] =>
    newBeside(pool, answers).map((candidate) => {
      pool.push(candidate);
      const written = question.opinion!.translations[answers.indexOf(candidate.text)];
      const row = rowOf && rowsOf([rowOf(candidate)]);
      const fromModel = {
        leftOut: row && featureIn(row, 0, 'leftOutByAll'),
        added: row && featureIn(row, 0, 'addedByAll'),
      };
      return { ...traitsOf(candidate, isHarmful(written)), fromModel };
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
  const spotted = spotting?.spotted ?? [];
  const spottedTexts = spotted.map(({ text }) => fold(text));
  pool.push(...newBeside(pool, given).filter(({ text }) => !spottedTexts.includes(text)));
  const rows = rowsOf([...features, ...pool.slice(features.length).map(rowOf)]);
  const [context, ranked] = [contextOf(query, pool, knowledge), pool.length];
  pool.push(...newBeside(pool, spottedTexts));
  spotted.forEach(({ text, share, evidence }, rank) => {
    const place = pool.findIndex((candidate) => candidate.text === spottedTexts[rank]);
    if (share >= VOUCHING_SHARE || place >= ranked)
      pool[place].suggestions.push({ text, kind: 'spotted', rank, evidence });
  });
  const traits = pool.map((candidate, at) =>
    at < ranked
      ? traitsOf(candidate, featureIn(rows, at, 'opposite') > 0, featureIn(rows, at, 'words.unknown') > 0)
      : traitsOf(candidate, isHarmful(candidate.suggestions[0].text)),
  );
  const attestation = spotting && attestationOf(spotting, pool, query, sources);
  const unranked = [...traits.splice(ranked), ...addAnswers(rowOf)];
  return {
    described: { method, variants, traits, rows, ...context, attestation, unranked },
    pool,
    assessors,
  };
}
