/** Scans prose with held-out terms set into it, through the app, with only `train` imported. `--dev` to tune. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp } from '../../src-main/app/app.ts';
import type { Finding } from '../../src-main/engine/scan/findings.ts';
import { fold } from '../../src-main/engine/text/fold.ts';
import { bothWays, dataFile, nameOf } from '../data.ts';
import { checkTarget, mean, percent, printHeader, printRow } from '../report.ts';
import { proseTrial } from '../running-prose.ts';

const split = process.argv.includes('--dev') ? 'dev' : 'test';
/** Recurring unknown terms in a text, and texts for each direction. */
const [TERMS, TEXTS] = [100, 5];
const LONG_DOCUMENT_WORDS = 50_000;
const SETS = {
  'hpo.fr': bothWays('hpo.fr'),
  'hpo.zh': bothWays('hpo.zh').slice(0, 1),
  'mesh.fr': bothWays('mesh.fr'),
};

function shareFound(wanted: readonly string[], findings: readonly Finding[]): number {
  const found = new Set(findings.map(({ term }) => fold(term)));
  return mean(wanted.map((term) => Number(found.has(fold(term)))));
}

/** Different terms and a different order in each part, so that the text does not merely repeat. */
function longDocument(part: (seed: number) => string): string {
  let text = '';
  for (
    let seed = 0;
    Math.max(text.split(' ').length, text.match(/\p{sc=Han}/gu)?.length ?? 0) < LONG_DOCUMENT_WORDS;
    seed++
  ) {
    text += `${part(seed * 1000)}\n`;
  }
  return text;
}

const home = mkdtempSync(join(tmpdir(), 'termwright-bench-'));
const results: { set: string; known: number; recurring: number; seconds: number }[] = [];
console.log(
  `Each text has ${TERMS} known terms, ${TERMS} recurring unknown ones and ${TERMS / 2} single ones.`,
);
printHeader([
  'Direction',
  'Known found %',
  `Recurring in the first ${2 * TERMS} %`,
  'Single found %',
  'List length',
  'Long document, words',
  'Seconds',
]);
for (const [set, directions] of Object.entries(SETS)) {
  const app = createApp({ home, termBase: join(home, `${set}.termbase`), create: true, background: false });
  await app.call('importFiles', { sources: [{ file: app.grant(dataFile(set, 'train')).token }] });
  for (const direction of directions) {
    const { from, to } = direction;
    const path = join(home, 'long.txt');
    writeFileSync(
      path,
      longDocument((seed) => proseTrial(direction, split, 2 * TERMS, seed).text),
    );
    const start = performance.now();
    const { words } = await app.call('scanFile', { from, to, file: app.grant(path).token });
    const seconds = (performance.now() - start) / 1000;

    const shares: number[][] = [];
    for (let seed = 1; seed <= TEXTS; seed++) {
      const trial = proseTrial(direction, split, TERMS, seed * 1000);
      const { known, unknown } = await app.call('scanText', { from, to, text: trial.text });
      shares.push([
        shareFound(trial.known, known),
        shareFound(trial.recurring, unknown.slice(0, 2 * TERMS)),
        shareFound(trial.single, unknown),
        unknown.length,
      ]);
    }
    const [known, recurring, single, length] = shares[0].map((_, at) => mean(shares.map((row) => row[at])));
    printRow([
      nameOf(direction),
      ...[known, recurring, single].map(percent),
      Math.round(length),
      words,
      seconds.toFixed(1),
    ]);
    results.push({ set, known, recurring, seconds });
  }
  await app.close();
}
rmSync(home, { recursive: true });

const hpo = results.filter(({ set }) => set === 'hpo.fr');
console.log();
checkTarget('hpo.fr known terms found, %', 100 * Math.min(...hpo.map(({ known }) => known)), '≥', 100);
checkTarget(
  'hpo.fr recurring unknown terms found, %',
  100 * Math.min(...hpo.map(({ recurring }) => recurring)),
  '≥',
  80,
);
checkTarget('slowest scan of 50,000 words, s', Math.max(...results.map(({ seconds }) => seconds)), '≤', 5);
