/**
 * Rewrites the weights for finding a term's translation in segments. `spans` fits the choice of words in one segment,
 * and `attested`, run after it, their weight against the generators. Both use the development sets. Pairs of MeSH and of
 * the Ding dictionary that stand in a segment are further examples.
 */
import { consider } from '../src-main/engine/answer/consider.ts';
import { ATTESTED_FEATURES, attestedRows } from '../src-main/engine/answer/decide/attested.ts';
import { generatedEstimates } from '../src-main/engine/answer/decide/estimates.ts';
import { isReferenceTier } from '../src-main/engine/answer/describe/traits.ts';
import { expectedOf, spotterFor } from '../src-main/engine/answer/gather/spotted.ts';
import { SPAN_FEATURES } from '../src-main/engine/spotting/spans.ts';
import { fold, tidy } from '../src-main/engine/text/fold.ts';
import { fitSoftmax, type List } from '../src-main/engine/text/softmax.ts';
import { evenly } from '../src-main/engine/text/tally.ts';
import { everydayTerms } from './everyday.ts';
import { startMirror } from './library.ts';
import { dingTerms, meshPairs, termsOf } from './further-terms.ts';
import { ABSTRACTS, abstractTerms, memoryFile, withoutEndings } from './memories.ts';
import { weightsAsCode } from './report.ts';
import { type Setting, settingFor } from './settings.ts';
import { fittedScorer, named, writeSource } from './stored-weights.ts';
import type { TestTerm } from './through-app.ts';

/** Of each further set: so many terms of one word, and of several. Each gives at most so many segments. */
const FURTHER = { single: 350, phrases: 700, segments: 3 };
const TREES = 200;
const OWN_PAIRS = 4000;

/** Those that stand in the memory, without the terms that are reported on. */
function further(terms: readonly TestTerm[], { sources }: Setting, to: string): TestTerm[] {
  const reported = [...everydayTerms(to, 'test'), ...abstractTerms('test')].map(({ source }) => fold(source));
  const held = terms.filter(
    ({ source }) => sources.concordance!(source).length > 0 && !reported.includes(source),
  );
  const [phrases, single] = [true, false].map((is) =>
    held.filter(({ source }) => source.includes(' ') === is),
  );
  return [...evenly(phrases, FURTHER.phrases), ...evenly(single, FURTHER.single)];
}

/** With `isBlind`, as when a glossary is extracted: nothing is expected. */
function spanLists(terms: readonly TestTerm[], { model, sources }: Setting, most = Infinity): List[] {
  const spotter = spotterFor(model.knowledge, sources.languages.direction!.to)!;
  return terms.flatMap(({ source, references }, at) => {
    const [term, keys, isBlind] = [
      tidy(source),
      references.map((each) => spotter.keyOf(fold(each))),
      at % 4 === 0,
    ];
    const occurrences = spotter.occurrencesOf(term, sources.concordance!(term));
    if (occurrences.length === 0) return [];
    const pool = isBlind
      ? []
      : consider({ term }, { ...sources, concordance: undefined }).gathered.candidates;
    // A frequent term must also teach what one segment alone shows.
    return spotter
      .describe(at % 3 === 0 ? occurrences.slice(-1) : occurrences, expectedOf(pool))
      .map(({ spans, rows }) => ({ rows, right: spans.map(({ key }) => keys.includes(key)) }))
      .filter(({ right }) => right.includes(true))
      .slice(0, most);
  });
}

async function fitSpans(): Promise<void> {
  const [lists, ding] = [[] as List[], dingTerms()];
  for (const [to, memory] of [['de', ABSTRACTS], ...['de', 'fr', 'es'].map((to) => [to, memoryFile(to)])]) {
    const setting = await settingFor({ to, memory });
    const own = [...everydayTerms(to, 'dev'), ...(memory === ABSTRACTS ? abstractTerms('dev') : [])];
    const more = further(to === 'de' ? ding : termsOf(meshPairs(to)), setting, to);
    const ofOwn = spanLists(own, setting, FURTHER.segments);
    // The development terms are nearest to a translator's, and count twice.
    lists.push(...ofOwn, ...ofOwn, ...spanLists(more, setting, FURTHER.segments));
    console.log(`${memory}: ${lists.length} segments so far`);
  }
  writeSource(
    'spotting/span-weights.ts',
    "Which words of a segment's translation stand for a term.",
    'fit-spotting',
    `import type { StoredScorer } from '../text/trees.ts';\n\nexport const SPAN_WEIGHTS: StoredScorer = ${fittedScorer(lists, SPAN_FEATURES, TREES)};`,
  );
}

function attestedLists(terms: readonly TestTerm[], { model, sources }: Setting, keyOf = fold): List[] {
  return terms.flatMap(({ source, references }) => {
    if (sources.concordance!(source).length === 0) return [];
    const { described } = consider({ term: tidy(source) }, sources);
    const estimates = generatedEstimates(described, model.ranker);
    const attestation = described.method === 'ranker' && described.attestation;
    // An entry comes first whatever the weights are.
    if (!attestation || estimates.some(({ traits }) => isReferenceTier(traits))) return [];
    const keys = references.map(keyOf);
    const right = estimates.map(({ traits, place }) => {
      const { spot, otherForms } = attestation.of[place];
      return keys.includes(keyOf(traits.text)) && (keyOf === fold || spot !== undefined || otherForms === 0);
    });
    return { rows: attestedRows(estimates, attestation), right: [...right, !right.includes(true)] };
  });
}

async function fitAttested(): Promise<void> {
  const lists = attestedLists(
    abstractTerms('dev'),
    await settingFor({ to: 'de', memory: ABSTRACTS }),
    withoutEndings,
  );
  for (const to of ['de', 'fr', 'es'])
    lists.push(...attestedLists(everydayTerms(to, 'dev'), await settingFor({ to, memory: memoryFile(to) })));
  const pairs = evenly(meshPairs('fr'), OWN_PAIRS);
  const [large, own] = [
    await settingFor({ to: 'fr', memory: memoryFile('fr'), pairs }),
    new Set(pairs.map(({ source }) => fold(source))),
  ];
  const unseen = termsOf(meshPairs('fr')).filter(({ source }) => !own.has(source));
  lists.push(...attestedLists(evenly(further(unseen, large, 'fr'), 400), large));
  // The generators' own probability keeps the weight 1, so that a memory that says nothing changes nothing.
  const weights = fitSoftmax(
    lists,
    ATTESTED_FEATURES.map((name) => Number(name === 'own')),
    ATTESTED_FEATURES.map((name) => (name === 'own' ? 1e9 : 0.5)),
  );
  writeSource(
    'answer/weights/attested-weights.ts',
    'What a wording that was spotted in a memory is worth beside the generators’ own.',
    'fit-spotting',
    `export const ATTESTED_WEIGHTS: Partial<Record<string, number>> = ${weightsAsCode(named(ATTESTED_FEATURES, weights))};`,
  );
}

await startMirror();
await (process.argv.includes('attested') ? fitAttested() : fitSpans());
