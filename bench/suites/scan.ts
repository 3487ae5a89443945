/** Scans real case reports through the app, and counts the annotated terms that it finds. `--dev` to tune. */
import type { App } from '../../src-main/app/app.ts';
import { evenly } from '../../src-main/engine/text/tally.ts';
import { asOne, GLOSSARY, hitsOf, readReports, type Report, REPORT_DIRECTIONS } from '../case-reports.ts';
import { type Direction, readPairs } from '../data.ts';
import { startMirror } from '../library.ts';
import { checkTarget, mean, percent, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { importPairs } from '../through-app.ts';

const split = process.argv.includes('--dev') ? 'dev' : 'test';
const LONG_DOCUMENT_WORDS = 50_000;
/** Known terms this short are printed: a function word among them would be a fault. */
const SHORT = 5;

async function found(app: App, { from, to }: Direction, reports: readonly Report[]): Promise<number> {
  const hits: number[] = [];
  for (const report of reports)
    hits.push(...hitsOf(report, await app.call('scanText', { from, to, text: report.text })));
  return mean(hits);
}

/** Both parts, over and over. Each sentence is numbered, so that none is passed over as a repeat. */
function longDocument(language: string): string {
  const { text } = asOne([...readReports(language, 'dev'), ...readReports(language, 'test')]);
  const words = text.repeat(5).split(' ').slice(0, LONG_DOCUMENT_WORDS);
  return words.map((word, at) => word.replace(/\.(?=\n|$)/, ` [${at}].`)).join(' ');
}

await startMirror();
const [shares, seconds, shortTerms] = [[] as number[], [] as number[], [] as string[]];
let home: string | undefined;
console.log('Annotated terms found, %, scanning each report alone, or all as one text.');
printHeader([
  'Language',
  'Terms',
  `${GLOSSARY} pairs`,
  'With the library',
  'As one text',
  'With MeSH too, as one text',
  '50,000 words, s',
]);
for (const direction of REPORT_DIRECTIONS) {
  const { from, to } = direction;
  const reports = readReports(from, split);
  const { app } = scratchApp({ background: false, home });
  home = app.home;
  const listShort = async (name: string): Promise<void> => {
    const { known } = await app.call('scanText', { from, to, text: asOne(reports).text });
    const forms = known.flatMap(({ term, inflected, variants = [] }) => [
      term,
      ...inflected,
      ...variants.map(({ text }) => text),
    ]);
    shortTerms.push(`${from}, ${name}: ${forms.filter(({ length }) => length <= SHORT).join(' ') || 'none'}`);
  };
  await importPairs(app, evenly(readPairs(direction, 'train'), GLOSSARY), direction);
  const alone = await found(app, direction, reports);
  await app.call('getReferences', { from, to });
  const [each, whole] = [await found(app, direction, reports), await found(app, direction, [asOne(reports)])];
  await listShort(`${GLOSSARY} pairs`);

  await importPairs(
    app,
    readPairs({ ...direction, set: from === 'es' ? 'mesh.es' : 'mesh.fr' }, 'train'),
    direction,
  );
  const withMesh = await found(app, direction, [asOne(reports)]);
  await listShort('MeSH');
  const [text, start] = [longDocument(from), performance.now()];
  await app.call('scanText', { from, to, text });
  seconds.push((performance.now() - start) / 1000);
  await app.close();

  const terms = reports.flatMap((report) => hitsOf(report, { words: 0, known: [], unknown: [] })).length;
  printRow([
    from,
    terms,
    ...[alone, each, whole, withMesh].map(percent),
    seconds[seconds.length - 1].toFixed(1),
  ]);
  if (from !== 'es') shares.push(each);
}

console.log(`\nKnown terms and their forms of up to ${SHORT} letters:\n${shortTerms.join('\n')}\n`);
checkTarget(
  'annotated terms found with the library, mean of English and French, %',
  100 * mean(shares),
  '≥',
  55,
);
checkTarget('slowest scan of 50,000 words, s', Math.max(...seconds), '≤', 5);
