/** What past translations give, with the library and no glossary. `--dev` to tune, and `--part` for one of PARTS. */
import { existsSync } from 'node:fs';
import type { App } from '../../src-main/app/app.ts';
import { LIKELY, POSSIBLE } from '../../src-main/core/confidence.ts';
import { Translator } from '../../src-main/engine/answer/translator.ts';
import { SHIPPED } from '../../src-main/engine/components.ts';
import { score, type Trial } from '../../src-main/engine/evaluation/scores.ts';
import { EVERYDAY_LANGUAGES, everydayTerms, withLibraryAlone } from '../everyday.ts';
import { startMirror } from '../library.ts';
import { ABSTRACTS, abstractTerms, DING, memoryFile, withoutEndings } from '../memories.ts';
import { checkTarget, mean, peakMegabytes, percent, percentile, printHeader, printRow } from '../report.ts';
import { settingFor } from '../settings.ts';
import {
  importPath,
  type TestTerm,
  type TimedTrial,
  translateTerms,
  withConfidence,
} from '../through-app.ts';

const split = process.argv.includes('--dev') ? 'dev' : 'test';
const part = process.argv.includes('--part') ? process.argv[process.argv.indexOf('--part') + 1] : undefined;
const BANDS = { Likely: [LIKELY, Infinity], Possible: [POSSIBLE, LIKELY] } as const;
let home: string | undefined;

function endingsIgnored<Each extends Trial>(trials: readonly Each[]): Each[] {
  return trials.map((trial) => ({
    ...trial,
    references: trial.references.map(withoutEndings),
    proposals: trial.proposals.map((proposal) => ({ ...proposal, text: withoutEndings(proposal.text) })),
  }));
}

function print(title: string, lists: readonly TimedTrial[][]): void {
  const [scores, all] = [lists.map(score), lists.flat()];
  printRow([
    title,
    ...(['r1', 'r5', 'r10'] as const).map((name) => percent(mean(scores.map((each) => each[name])))),
    ...Object.values(BANDS).flatMap(([from, to]) => {
      const { terms, r1 } = score(withConfidence(all, from, to));
      return [terms, percent(r1)];
    }),
    percentile(
      all.map(({ ms }) => ms),
      0.5,
    ).toFixed(0),
  ]);
}

async function measure(
  to: string,
  terms: TestTerm[],
  add: (app: App) => Promise<unknown>,
): Promise<TimedTrial[]> {
  const app = await withLibraryAlone(to, home);
  home = app.home;
  await add(app);
  const trials = await translateTerms(app, terms, { from: 'en', to });
  await app.close();
  return trials;
}

const PARTS: Record<string, () => Promise<void>> = {
  async abstracts() {
    const trials = await measure('de', abstractTerms(split), (app) => importPath(app, ABSTRACTS, 'memory'));
    print('Abstracts, de, endings ignored', [endingsIgnored(trials)]);
    const { r1, r5 } = score(endingsIgnored(trials));
    checkTarget('abstract terms, R@1', 100 * r1, '≥', 64);
    checkTarget('abstract terms, R@5', 100 * r5, '≥', 77);
  },

  async everyday() {
    const lists: TimedTrial[][] = [];
    for (const to of EVERYDAY_LANGUAGES) {
      lists.push(
        await measure(to, everydayTerms(to, split), (app) => importPath(app, memoryFile(to), 'memory')),
      );
      print(`Everyday, ${to}, with its memory`, lists.slice(-1));
    }
    print('Everyday, all', lists);
    checkTarget(
      'everyday terms with their memories, mean R@1',
      100 * mean(lists.map((each) => score(each).r1)),
      '≥',
      36.9,
    );
  },

  async ding() {
    if (!existsSync(DING))
      return console.log(`${DING} is missing. Install trans-de-en, or set TERMWRIGHT_BENCH_DING.`);
    const addDing = (app: App): Promise<unknown> =>
      app.call('addReference', { sources: [{ file: app.grant(DING).token }] });
    const terms = everydayTerms('de', split);
    print('Everyday, de, with Ding', [await measure('de', terms, addDing)]);
    const both = await measure('de', terms, (app) =>
      addDing(app).then(() => importPath(app, memoryFile('de'), 'memory')),
    );
    print('Everyday, de, with Ding and its memory', [both]);
    console.log(`Peak memory so far: ${peakMegabytes()} MB`);
  },

  /** A compound is a term of several words that has a translation of one. */
  async ablation() {
    const terms = abstractTerms(split);
    for (const packing of [false, true]) {
      const { model, sources } = await settingFor({
        to: 'de',
        memory: ABSTRACTS,
        components: { ...SHIPPED, packing },
      });
      const translator = new Translator([], {
        ...sources.languages,
        model,
        referenceIndex: sources.referenceIndex,
      });
      for (const spotting of [false, true]) {
        const { morphology, variants, segments, referenceIndex } = sources;
        const indexes = {
          morphology,
          variants,
          segments,
          referenceIndex,
          concordance: spotting ? sources.concordance : undefined,
        };
        const trials = terms.map((term) => {
          const started = performance.now();
          const { proposals } = translator.translate(term.source, { indexes });
          return { ...term, proposals, ms: performance.now() - started };
        });
        const compounds = trials.filter(
          ({ source, references }) => source.includes(' ') && references.some((each) => !each.includes(' ')),
        );
        const title = `${spotting ? 'Spotting' : 'No spotting'}, ${packing ? '' : 'no '}packing`;
        print(title, [endingsIgnored(trials)]);
        print(`${title}, ${compounds.length} compounds`, [endingsIgnored(compounds)]);
      }
    }
  },
};

await startMirror();
printHeader([
  'Terms',
  'R@1',
  'R@5',
  'R@10',
  ...Object.keys(BANDS).flatMap((band) => [`"${band}"`, 'Right']),
  'Median ms',
]);
for (const [name, work] of Object.entries(PARTS)) if ((part ?? name) === name) await work();
