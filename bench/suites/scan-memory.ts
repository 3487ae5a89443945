/**
 * What a memory adds to a scan, with the library and no glossary. Sentences of labels and studies, none of them in the
 * memory, are scanned 50 at a time, and the everyday terms that stand in them are sought. `--dev` to tune.
 */
import type { App } from '../../src-main/app/app.ts';
import { indexedForm } from '../../src-main/termbase/memory/words.ts';
import { hitsOf, readReports, type Report } from '../case-reports.ts';
import { readRows } from '../data.ts';
import { EVERYDAY_LANGUAGES, everydayTerms, withLibraryAlone } from '../everyday.ts';
import { startMirror } from '../library.ts';
import { memoryFile } from '../memories.ts';
import { checkTarget, mean, percent, printHeader, printRow } from '../report.ts';
import { importPath } from '../through-app.ts';

const split = process.argv.includes('--dev') ? 'dev' : 'test';
const SENTENCES = 50;
const terms = EVERYDAY_LANGUAGES.flatMap((language) =>
  everydayTerms(language, split).map(({ source }) => source),
);

function labelsOf(language: string): Report[] {
  const sentences = readRows(`everyday/sentences.${language}`, split).map(({ en }) => en);
  return Array.from({ length: Math.ceil(sentences.length / SENTENCES) }, (_, at) => {
    const text = sentences.slice(at * SENTENCES, (at + 1) * SENTENCES).join('\n');
    const words = ` ${indexedForm(text)} `;
    return { text, terms: terms.filter((term) => words.includes(` ${indexedForm(term)} `)) };
  });
}

async function found(app: App, to: string, reports: readonly Report[]): Promise<number[]> {
  const hits: number[] = [];
  for (const report of reports)
    hits.push(...hitsOf(report, await app.call('scanText', { from: 'en', to, text: report.text })));
  return hits;
}

await startMirror();
printHeader([
  'Memory',
  'Label terms',
  'Found, %',
  'With the memory',
  'Case reports, %',
  'With the memory',
  'First scan, s',
]);
const gains: number[][] = [];
let home: string | undefined;
for (const to of EVERYDAY_LANGUAGES) {
  const app = await withLibraryAlone(to, home);
  home = app.home;
  const [labels, reports] = [labelsOf(to), readReports('en', split)];
  const before = [await found(app, to, labels), await found(app, to, reports)];
  await importPath(app, memoryFile(to), 'memory');
  const started = performance.now();
  await found(app, to, labels.slice(0, 1));
  const seconds = (performance.now() - started) / 1000;
  const after = [await found(app, to, labels), await found(app, to, reports)];
  await app.close();
  gains.push([0, 1].map((set) => 100 * (mean(after[set]) - mean(before[set]))));
  printRow([
    `en–${to}`,
    before[0].length,
    ...[0, 1].flatMap((set) => [before[set], after[set]].map(mean).map(percent)),
    seconds.toFixed(1),
  ]);
}
console.log();
checkTarget('gain on labels, points', mean(gains.map(([labels]) => labels)), '≥', 3);
