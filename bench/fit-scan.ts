/**
 * Fits engine/scan/termhood-weights.ts on the development parts of the case reports.
 *
 * Usage: node bench/fit-scan.ts [--check]
 * With --check it writes nothing, and scores each report with weights that were fitted without it, and without its language.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ReferenceIndex } from '../src-main/engine/matching/reference-index.ts';
import { activationOf, type Network, oddsOf } from '../src-main/engine/scan/network.ts';
import { forEachPhrase } from '../src-main/engine/scan/phrases.ts';
import { scan } from '../src-main/engine/scan/scan.ts';
import { consult, type Consulted, Stock } from '../src-main/engine/scan/stock.ts';
import { Survey } from '../src-main/engine/scan/survey.ts';
import { SIGNS } from '../src-main/engine/scan/termhood.ts';
import { fold } from '../src-main/engine/text/fold.ts';
import { mix, shuffledRange } from '../src-main/engine/text/hash.ts';
import { evenly } from '../src-main/engine/text/tally.ts';
import { asOne, GLOSSARY, hitsOf, readReports, type Report, REPORT_DIRECTIONS } from './case-reports.ts';
import { type Direction, readPairs } from './data.ts';
import { referenceIndexIn, startMirror } from './library.ts';
import { mean, percent, printHeader, printRow, weightsAsCode } from './report.ts';
import { scratchApp } from './scratch-app.ts';

const UNITS = 24;
const EPOCHS = 6;
const RATE = 0.02;
const DECAY = 4e-4;
const DROPOUT = 0.15;
/** One in this many phrases that are no term is learned from. */
const THINNING = 6;
/** The reports mark only disorders and signs. A drug, a procedure or an organ that MeSH has counts this much. */
const UNMARKED = 0.4;

interface Setting {
  name: string;
  language: string;
  own: Stock;
  consulted: Consulted;
  reports: Report[];
}

interface Example {
  language: string;
  /** Which half of the reports it is from. */
  half: number;
  signs: Float32Array;
  isTerm: number;
}

async function libraryFor(direction: Direction): Promise<ReferenceIndex> {
  const { app, termBase } = scratchApp({ background: false });
  await app.call('getReferences', { from: direction.from, to: direction.to });
  await app.close();
  return referenceIndexIn(app.home, termBase, direction);
}

function meshFor({ from, to }: Direction): Direction {
  return { set: from === 'es' ? 'mesh.es' : 'mesh.fr', from, to };
}

/** Term bases of all sizes, with the whole library, with its dictionary alone, and with none. */
function settingsOf(direction: Direction, referenceIndex: ReferenceIndex): Setting[] {
  const dictionary = new ReferenceIndex([
    { name: '', kind: 'dictionary', credit: '', pairs: referenceIndex.words },
  ]);
  const [library, words, none] = [referenceIndex, dictionary, undefined].map((each) =>
    consult(each, direction.from),
  );
  const [pairs, mesh] = [readPairs(direction, 'train'), readPairs(meshFor(direction), 'train')];
  const reports = readReports(direction.from, 'dev');
  const settings = [
    ['300, library', evenly(pairs, GLOSSARY), library],
    ['Library alone', [], library],
    ['MeSH, library', mesh, library],
    ['300, dictionary', evenly(pairs, GLOSSARY), words],
    ['20', evenly(pairs, 20), none],
    ['300', evenly(pairs, GLOSSARY), none],
    ['3,000', evenly(pairs, 10 * GLOSSARY), none],
    ['MeSH', mesh, none],
  ] as const;
  return settings.map(([name, glossary, consulted]) => {
    const terms = glossary.map(({ source, concept }) => ({ text: source, concept, deprecated: false }));
    const own = new Stock(terms, {
      language: direction.from,
      pairs: glossary,
      texts: [asOne(reports).text],
      references: consulted,
    });
    return { name, language: direction.from, own, consulted, reports };
  });
}

function halfOf(reports: readonly Report[], half: number): Report[] {
  return reports.filter((_, at) => at % 2 === half);
}

function examplesOf(setting: Setting, seed: number, isUnmarked: (key: string) => boolean): Example[] {
  const { language, own, consulted, reports } = setting;
  const examples: Example[] = [];
  let count = 0;
  // One half is read report by report, and the other as one long document.
  const texts = [0, 1].flatMap((half) => {
    const some = halfOf(reports, half);
    const marked = new Set(asOne(some).terms.map(fold));
    return ((half + seed) % 2 === 0 ? some : [asOne(some)]).map(({ text }) => ({ text, half, marked }));
  });
  for (const { text, half, marked } of texts) {
    const { words, termhood } = new Survey(text, own, consulted);
    forEachPhrase(words, (phrase) => {
      const key = fold(words.textOf({ start: phrase.starts[0], end: phrase.starts[0] + phrase.length }));
      const isTerm = marked.has(key) ? 1 : isUnmarked(key) ? UNMARKED : 0;
      if (isTerm > 0 || mix(seed, count++) % THINNING === 0)
        examples.push({ language, half, signs: termhood.signsOf(phrase).slice(), isTerm });
    });
  }
  return examples;
}

/** Stochastic gradient descent on the log likelihood, with a falling rate, weight decay and dropout of signs. */
function fit(examples: readonly Example[]): Network {
  let draws = 0;
  const random = (): number => mix(draws++, 7) / 2 ** 30;
  const start = (length: number, size: number): number[] =>
    Array.from({ length }, () => size * (random() - 0.5));
  const network = {
    hidden: Array.from({ length: UNITS }, () => start(SIGNS + 1, 0.3)),
    output: start(UNITS + 1, 0.5),
  };
  const { hidden, output } = network;
  const signs = new Float32Array(SIGNS);
  let step = 0;
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    for (const at of shuffledRange(examples.length, epoch)) {
      const rate = RATE * (1 - step++ / (EPOCHS * examples.length));
      const example = examples[at];
      for (let sign = 0; sign < SIGNS; sign++)
        signs[sign] = random() < DROPOUT ? 0 : example.signs[sign] / (1 - DROPOUT);
      const error = example.isTerm - 1 / (1 + Math.exp(-oddsOf(network, signs)));
      hidden.forEach((weights, unit) => {
        const activation = activationOf(weights, signs);
        const slope = activation > 0 ? error * output[unit] : 0;
        output[unit] += rate * (error * activation - DECAY * output[unit]);
        for (let sign = 0; sign < SIGNS; sign++)
          weights[sign] += rate * (slope * signs[sign] - DECAY * weights[sign]);
        weights[SIGNS] += rate * slope;
      });
      output[UNITS] += rate * error;
    }
  }
  output[UNITS] -= Math.log(THINNING);
  return network;
}

await startMirror();
const settings: Setting[] = [];
let examples: Example[] = [];
for (const direction of REPORT_DIRECTIONS) {
  const own = settingsOf(direction, await libraryFor(direction));
  const headings = new Set(readPairs(meshFor(direction), 'train').map(({ source }) => fold(source)));
  const { dictionary } = own[0].consulted;
  // MeSH also has "Time" and "Patients". An everyday word has several senses, or a singular that has.
  const isUnmarked = (key: string): boolean =>
    [key, `${key}s`, key.slice(0, -1)].some((form) => headings.has(form)) &&
    key.length > 7 &&
    [key, key.slice(0, -1)].every((form) => dictionary.sensesOf(form) <= 1);
  settings.push(...own);
  examples = examples.concat(own.flatMap((setting, seed) => examplesOf(setting, seed, isUnmarked)));
}

if (process.argv.includes('--check')) {
  const hits = ({ own, consulted }: Setting, reports: Report[], network: Network): number[] =>
    reports.flatMap((report) => hitsOf(report, scan(report.text, own, { consulted, network })));
  const networks = [0, 1].map((left) => fit(examples.filter(({ half }) => half !== left)));
  printHeader(['Language', 'Fitted on', ...new Set(settings.map(({ name }) => name))]);
  for (const { from } of REPORT_DIRECTIONS) {
    const row = (name: string, find: (setting: Setting) => number[]): void =>
      printRow([
        from,
        name,
        ...settings.filter(({ language }) => language === from).map((each) => percent(mean(find(each)))),
      ]);
    row('the other half', (each) =>
      networks.flatMap((network, half) => hits(each, halfOf(each.reports, half), network)),
    );
    const foreign = fit(examples.filter(({ language }) => language !== from));
    row('the other languages', (each) => hits(each, each.reports, foreign));
  }
} else {
  writeFileSync(
    join(import.meta.dirname, '../src-main/engine/scan/termhood-weights.ts'),
    `/** The weights of the signs in termhood.ts. They are the same for every language. Written by bench/fit-scan.ts. */

export const TERMHOOD: Network = ${weightsAsCode(fit(examples))};
`,
  );
}
