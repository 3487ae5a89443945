/** Everyday terms, with the library alone. `--dev` to tune. */
import { LIKELY, POSSIBLE } from '../../src-main/core/confidence.ts';
import { score, type Trial } from '../../src-main/engine/evaluation/scores.ts';
import { EVERYDAY_LANGUAGES, everydayTerms, withLibraryAlone } from '../everyday.ts';
import { startMirror } from '../library.ts';
import { checkTarget, mean, percent, printHeader, printRow } from '../report.ts';
import { translateTerms, withConfidence } from '../through-app.ts';

const split = process.argv.includes('--dev') ? 'dev' : 'test';
const BANDS = { Likely: [LIKELY, Infinity], Possible: [POSSIBLE, LIKELY] } as const;

/** Recall is the mean over the lists, and the bands are counted over all their terms. */
function print(title: string, lists: readonly Trial[][]): void {
  const scores = lists.map(score);
  printRow([
    title,
    lists.flat().length,
    percent(mean(scores.map(({ r1 }) => r1))),
    percent(mean(scores.map(({ r10 }) => r10))),
    mean(scores.map(({ ece }) => ece)).toFixed(3),
    ...Object.values(BANDS).flatMap(([from, to]) => {
      const { terms, r1 } = score(withConfidence(lists.flat(), from, to));
      return [terms, percent(r1)];
    }),
  ]);
}

await startMirror();
printHeader([
  'Direction',
  'Terms',
  'R@1',
  'R@10',
  'ECE',
  ...Object.keys(BANDS).flatMap((band) => [`"${band}"`, 'Right']),
]);
const lists: Trial[][] = [];
for (const to of EVERYDAY_LANGUAGES) {
  const app = await withLibraryAlone(to);
  lists.push(await translateTerms(app, everydayTerms(to, split), { from: 'en', to }));
  await app.close();
  print(`en→${to}`, lists.slice(-1));
}
print('All', lists);
console.log();
checkTarget('mean R@1', 100 * mean(lists.map((list) => score(list).r1)), '≥', 24.8);
checkTarget('"Likely" right, %', 100 * score(withConfidence(lists.flat(), ...BANDS.Likely)).r1, '≥', 85);
checkTarget('"Possible" right, %', 100 * score(withConfidence(lists.flat(), ...BANDS.Possible)).r1, '≥', 50);
