/** A language model as one more generator, played back from a recording. `--dev` to tune. */
import type { App } from '../../src-main/app/app.ts';
import { LIKELY } from '../../src-main/core/confidence.ts';
import type { Share } from '../../src-main/core/language-model.ts';
import { score, type Trial } from '../../src-main/engine/evaluation/scores.ts';
import { dataFile, nameOf } from '../data.ts';
import { EVERYDAY_LANGUAGES, everydayTerms, withLibraryAlone } from '../everyday.ts';
import { startMirror } from '../library.ts';
import { checkTarget, mean, percent, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { RECORDED_SETS, recordedFor, recordedTerms, startReplay } from '../second-opinions.ts';
import { importPath, type TestTerm, translateTerms, withConfidence } from '../through-app.ts';

const split = process.argv.includes('--dev') ? 'dev' : 'test';
const [right, wrong] = [await startReplay(), await startReplay('--wrong')];

type Row = Record<'termwright' | 'model' | 'both' | 'wrong', Trial[]>;

/** One row for each share. */
async function measure(
  app: App,
  to: string,
  name: string,
  terms: TestTerm[],
  shares: Share[],
): Promise<Row[]> {
  const translate = (): Promise<Trial[]> => translateTerms(app, terms, { from: 'en', to });
  const withModel = async (address: string, share: Share): Promise<Trial[]> => {
    await app.call('setLanguageModel', { address, name: 'recorded', share });
    return translate();
  };
  const [termwright, rows] = [await translate(), [] as Row[]];
  for (const share of shares) {
    const recorded = recordedFor(name, split, share !== 'terms');
    const model = terms.map(({ source, references }) => ({
      references,
      proposals: (recorded.get(source) ?? []).map((text) => ({ text, confidence: 0 })),
    }));
    rows.push({
      termwright,
      model,
      both: await withModel(right, share),
      wrong: await withModel(wrong, share),
    });
  }
  await app.close();
  return rows;
}

const meanOf = (rows: readonly Row[], column: keyof Row, measure: 'r1' | 'r10' = 'r1'): number =>
  100 * mean(rows.map((row) => score(row[column])[measure]));

function likelyIn(rows: readonly Row[]): { share: number; right: number } {
  const all = rows.flatMap(({ both }) => both);
  const { terms, r1 } = score(withConfidence(all, LIKELY));
  return { share: terms / all.length, right: r1 };
}

function print(title: string, rows: readonly Row[]): void {
  const recalls = (column: keyof Row): string =>
    (['r1', 'r10'] as const).map((each) => meanOf(rows, column, each).toFixed(1)).join(' / ');
  const { share, right } = likelyIn(rows);
  const ece = mean(rows.map(({ both }) => score(both).ece)).toFixed(3);
  printRow([
    title,
    ...(['termwright', 'model', 'both'] as const).map(recalls),
    percent(share),
    percent(right),
    ece,
    recalls('wrong'),
  ]);
}

await startMirror();
printHeader(['Terms', 'Termwright', 'The model', 'Both', '"Likely"', 'Right', 'ECE', 'With a useless model']);
const [everyday, blind, informed]: Row[][] = [[], [], []];
for (const to of EVERYDAY_LANGUAGES) {
  everyday.push(
    ...(await measure(await withLibraryAlone(to), to, `terms.${to}`, everydayTerms(to, split), ['terms'])),
  );
  print(`Everyday, en→${to}`, everyday.slice(-1));
}
print('Everyday, mean', everyday);
for (const direction of RECORDED_SETS) {
  const { app } = scratchApp({ background: false });
  await importPath(app, dataFile(direction.set, 'train'));
  const terms = recordedTerms(direction, split);
  const [withTerms, withEntries] = await measure(app, direction.to, direction.set, terms, [
    'terms',
    'entries',
  ]);
  print(`${nameOf(direction)}, terms`, [withTerms]);
  print(`${nameOf(direction)}, entries`, [withEntries]);
  blind.push(withTerms);
  informed.push(withEntries);
}
print('Mean, terms', blind);
print('Mean, entries', informed);

const all = [...everyday, ...blind, ...informed];
console.log();
checkTarget('everyday: mean R@1', meanOf(everyday, 'both'), '≥', 68);
checkTarget('everyday: mean R@10', meanOf(everyday, 'both', 'r10'), '≥', 76);
checkTarget('terms: gain in mean R@1', meanOf(blind, 'both') - meanOf(blind, 'termwright'), '≥', 5);
checkTarget('entries: mean R@1', meanOf(informed, 'both'), '≥', 64.4);
checkTarget('"Likely" right, %', 100 * likelyIn(all).right, '≥', 85);
checkTarget('"Likely", % of the terms', 100 * likelyIn(all).share, '≥', 25);
const changes = all.map((row) => Math.abs(meanOf([row], 'wrong') - meanOf([row], 'termwright')));
checkTarget('greatest change in R@1 with a useless model', Math.max(...changes), '≤', 1);
