/** Translates held-out pairs with generators that never saw them, which is what every weight is fitted on. */
import { Analogist } from './analogy/analogist.ts';
import type { Components } from './components.ts';
import { foldsOf } from './folds.ts';
import { foldPair, type Knowledge, learnKnowledge } from './knowledge.ts';
import type { SegmentTranslator } from './memory/segment-translator.ts';
import { type Alternations, Morphology } from './morphology/morphology.ts';
import type { Pair } from './proposal.ts';
import { assessorsFor, describe } from './ranking/features.ts';
import { analogiesFor, decodeAll, poolOf, SYSTEMS } from './ranking/pool.ts';
import type { Case } from './ranking/ranker.ts';
import { fitSoftmax, type List, rowsOf } from './ranking/softmax.ts';
import { DECODER_WEIGHTS } from './ranking/starting-weights.ts';
import { type Groundwork, groundworkOf, type Memory } from './statistical/generator.ts';
import { Query } from './statistical/query.ts';
import { type Suggesters, suggestionsFor } from './suggestions.ts';
import { fold, tidy } from './text/fold.ts';
import { hashText } from './text/hash.ts';
import { append } from './text/tally.ts';

/** How many terms are held out in all. More would fit the ranker a little better, and take longer. */
const HELD_OUT = 2000;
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

export function startingDecoders(): number[][] {
  return SYSTEMS.map(() => Object.values(DECODER_WEIGHTS));
}

interface HeldTerm {
  term: string;
  /** Folded. */
  references: string[];
}

function heldTermsOf(held: readonly Pair[]): HeldTerm[] {
  const references = new Map<string, string[]>();
  for (const { source, target } of held)
    if (fold(source) !== '') append(references, tidy(source), fold(target));
  return [...references]
    .sort((a, b) => hashText(a[0], 1) - hashText(b[0], 1))
    .slice(0, HELD_OUT)
    .map(([term, targets]) => ({ term, references: targets }));
}

function fitDecoders(
  terms: readonly HeldTerm[],
  knowledge: Knowledge,
  decoders: number[][],
  lists: List[][],
  pulse: () => void,
): number[][] {
  for (const { term, references } of terms) {
    pulse();
    decodeAll(new Query(term, knowledge.generator.speller), knowledge, decoders).forEach(
      (translations, system) => {
        const right = translations.map(({ text }) => references.includes(text));
        if (right.includes(true))
          lists[system].push({
            rows: rowsOf(translations.map((translation) => translation.features())),
            right,
          });
      },
    );
  }
  return startingDecoders().map((prior, system) => fitSoftmax(lists[system], prior, DECODER_PULL));
}

export function caseOf(
  { term, references }: HeldTerm,
  knowledge: Knowledge,
  analogist: Analogist,
  decoders: readonly number[][],
  suggesters: Suggesters = {},
): Case {
  const query = new Query(term, knowledge.generator.speller);
  const pool = poolOf(
    query,
    analogiesFor(query.term, analogist, knowledge),
    decodeAll(query, knowledge, decoders),
    suggestionsFor(term, suggesters),
  );
  return {
    ...describe(query, pool, knowledge, assessorsFor(query, knowledge)),
    right: pool.map(({ text }) => references.includes(text)),
  };
}

export function tune(
  pairs: readonly Pair[],
  memory: Memory | undefined,
  components: Components,
  report: Stretches,
  { alternations, segments }: { alternations?: Alternations; segments?: SegmentTranslator } = {},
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
  const tuning: Tuning = { decoders: startingDecoders(), cases: [] };
  const lists = SYSTEMS.map((): List[] => []);
  let forDecoders = components.fitting ? FOR_DECODERS : 0;
  for (let part = 0; part < used; part++) {
    const { kept, held } = foldAt(part);
    if (held.length === 0) continue;
    let pulses = 0;
    const knowledge = learnKnowledge(kept.map(foldPair), memory, components, () =>
      report(part, used, 0.4 * (1 - 0.97 ** ++pulses)),
    );
    if (kept.length >= NEARLY_ALL * pairs.length && used === 1)
      tuning.groundwork = groundworkOf(knowledge.generator);
    const terms = heldTermsOf(held);
    if (forDecoders > 0)
      tuning.decoders = fitDecoders(terms.slice(0, forDecoders), knowledge, tuning.decoders, lists, () =>
        report(part, used, 0.45),
      );
    forDecoders -= terms.length;

    const analogist = new Analogist(kept);
    analogist.useSubTerms(knowledge.subTerms);
    const morphology = new Morphology(kept, { alternations });
    terms.forEach((term, at) => {
      report(part, used, 0.5 + (0.5 * at) / terms.length);
      tuning.cases.push(caseOf(term, knowledge, analogist, tuning.decoders, { morphology, segments }));
    });
  }
  return tuning;
}
