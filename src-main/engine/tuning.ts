/** Translates held-out pairs with generators that never saw them, which is what every weight is fitted on. */
import { Analogist } from './analogy/analogist.ts';
import type { Components } from './components.ts';
import { foldsOf } from './folds.ts';
import { backingFor, type Knowledge, learnKnowledge, queryFor } from './knowledge.ts';
import type { Library } from './library/library.ts';
import type { SegmentTranslator } from './memory/segment-translator.ts';
import { type Alternations, Morphology } from './morphology/morphology.ts';
import type { Pair } from './proposal.ts';
import { describeTerm, lentTo } from './ranking/describe-term.ts';
import { decodeAll, SYSTEMS } from './ranking/pool.ts';
import type { Case } from './ranking/ranker.ts';
import { fitSoftmax, type List, rowsOf } from './ranking/softmax.ts';
import { startFor } from './ranking/start.ts';
import { type Groundwork, groundworkOf, type Memory } from './statistical/generator.ts';
import { type Suggesters, suggestionsFor } from './suggestions.ts';
import { fold, tidy } from './text/fold.ts';
import { hashText } from './text/hash.ts';
import { append } from './text/tally.ts';

/** How many terms are held out in all. More would fit the ranker a little better, and take longer. */
const HELD_OUT = 2000;
/** The starting weights were fitted for this case, and a second glossary must be ready within seconds. */
const HELD_OUT_BESIDE_LIBRARY = 100;
/** How many of them the decoders are fitted on first. */
const FOR_DECODERS = 400;
/** A fold that is a larger share of the term base leaves generators that are unlike the final ones. */
const LEAST_FOLDS = 8;
/** Each fold learns everything anew, so a small term base gets a few large ones. */
const MOST_USED = 4;
/** Spelling and morphs that were learned from this share of the pairs are kept, which saves an eighth of the time. */
const NEARLY_ALL = 0.91;
/** How firmly the decoders' weights are held to where they start. */
const DECODER_PULL = 8;

export interface Tuning {
  /** Per system. */
  decoders: number[][];
  cases: Case[];
  /** Where nearly all pairs went into it, so that learning it again would change little. */
  groundwork?: Groundwork;
}

/** Reports that a share of one of `count` equal stretches of the work is done. */
export type Stretches = (stretch: number, count: number, share: number) => void;

interface HeldTerm {
  term: string;
  /** Folded. */
  references: string[];
}

export function heldTermsOf(held: readonly Pair[], most = HELD_OUT): HeldTerm[] {
  const references = new Map<string, string[]>();
  for (const { source, target } of held)
    if (fold(source) !== '') append(references, tidy(source), fold(target));
  return [...references]
    .sort((a, b) => hashText(a[0], 1) - hashText(b[0], 1))
    .slice(0, most)
    .map(([term, targets]) => ({ term, references: targets }));
}

/** Adds to each system's `lists` its translations of the terms. */
export function listTranslations(
  terms: readonly HeldTerm[],
  knowledge: Knowledge,
  decoders: number[][],
  lists: List[][],
  pulse: () => void,
): void {
  for (const { term, references } of terms) {
    pulse();
    const query = queryFor(term, knowledge);
    decodeAll(query, knowledge, decoders, lentTo(query, knowledge)).forEach((translations, system) => {
      const right = translations.map(({ text }) => references.includes(text));
      if (right.includes(true))
        lists[system].push({
          rows: rowsOf(translations.map((translation) => translation.features())),
          right,
        });
    });
  }
}

export function caseOf(
  { term, references }: HeldTerm,
  knowledge: Knowledge,
  analogist: Analogist,
  decoders: readonly number[][],
  suggesters: Suggesters = {},
): Case {
  const query = queryFor(term, knowledge);
  const suggestions = suggestionsFor(term, { ...suggesters, shelf: knowledge.library?.shelf });
  const { pool, described } = describeTerm(
    query,
    { knowledge, analogist, decoders },
    suggestions,
    lentTo(query, knowledge),
  );
  return { ...described, right: pool.map(({ text }) => references.includes(text)) };
}

export function tune(
  pairs: readonly Pair[],
  memory: Memory | undefined,
  components: Components,
  report: Stretches,
  {
    alternations,
    segments,
    library,
  }: { alternations?: Alternations; segments?: SegmentTranslator; library?: Library } = {},
): Tuning {
  const count = Math.max(
    pairs.length < HELD_OUT ? MOST_USED + 1 : LEAST_FOLDS,
    Math.floor(pairs.length / HELD_OUT),
  );
  const used = Math.min(
    pairs.length < HELD_OUT ? count : MOST_USED,
    Math.ceil((0.95 * HELD_OUT * count) / Math.max(1, pairs.length)),
  );
  const foldAt = foldsOf(pairs, count);
  const backing = backingFor(pairs, library);
  const [start, { leans }] = [startFor(backing), backing];
  const tuning: Tuning = { decoders: start.decoders, cases: [] };
  const lists = SYSTEMS.map((): List[] => []);
  let forDecoders = components.fitting && !leans ? FOR_DECODERS : 0;
  let wanted = leans ? HELD_OUT_BESIDE_LIBRARY : Infinity;
  // Indexing the references takes a while, so the folds share one index.
  const shared = library && new Analogist(library.shelf.terminologies.flat());
  for (let part = 0; part < used && wanted > 0; part++) {
    const { kept, held } = foldAt(part);
    if (held.length === 0) continue;
    let pulses = 0;
    const knowledge = learnKnowledge(
      kept,
      memory,
      components,
      () => report(part, used, 0.4 * (1 - 0.97 ** ++pulses)),
      undefined,
      backing,
    );
    if (kept.length >= NEARLY_ALL * pairs.length && used === 1)
      tuning.groundwork = groundworkOf(knowledge.generator);
    const terms = heldTermsOf(held, Math.min(wanted, HELD_OUT));
    wanted -= terms.length;
    if (forDecoders > 0) {
      listTranslations(terms.slice(0, forDecoders), knowledge, tuning.decoders, lists, () =>
        report(part, used, 0.45),
      );
      tuning.decoders = start.decoders.map((prior, system) => fitSoftmax(lists[system], prior, DECODER_PULL));
    }
    forDecoders -= terms.length;

    const analogist = shared ?? new Analogist(kept);
    if (shared) for (const pair of kept) shared.add(pair);
    analogist.useSubTerms(knowledge.subTerms);
    const morphology = new Morphology(kept, { alternations });
    terms.forEach((term, at) => {
      report(part, used, 0.5 + (0.5 * at) / terms.length);
      tuning.cases.push(caseOf(term, knowledge, analogist, tuning.decoders, { morphology, segments }));
    });
    if (shared) for (const { concept } of kept) shared.removeConcept(concept);
  }
  return tuning;
}
