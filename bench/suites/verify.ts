/**
 * Plants errors in icd10be.fr's test titles, and counts what `verify` finds. `--dev` to tune. Any finding in a title
 * without a planted error counts as false, though the titles have errors of their own; only those whose French is a
 * piece of their English are left out. `--large` adds two whole terminologies as the term base, whose wording the titles
 * were never meant to follow. Then come sentences, and the time for a large file, which `--against DIR` compares with
 * another checkout's. `--part titles`, `sentences` or `time` runs one alone.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { App } from '../../src-main/app/app.ts';
import type { ReferenceIndex } from '../../src-main/engine/matching/reference-index.ts';
import type { Pair } from '../../src-main/engine/proposal.ts';
import { fold } from '../../src-main/engine/text/fold.ts';
import { append, evenly } from '../../src-main/engine/text/tally.ts';
import { readPairs } from '../data.ts';
import { referenceIndexIn, sourcesFor, startMirror } from '../library.ts';
import { plant, type Spoiler, spoilersFor } from '../planting.ts';
import { checkTarget, percent, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { importPairs, importPath } from '../through-app.ts';
import { measureSentences, measureTime } from '../verify-sentences.ts';

const EN_FR = { from: 'en', to: 'fr' };
const TITLES = { set: 'icd10be.fr', ...EN_FR };
const GLOSSARY = 300;
const EACH_KIND = 30;
/** A client's term is one that so many training titles have, and that this share of them translate so. */
const CLIENTS = { titles: 5, share: 0.9, words: 4 };

const { values: flags } = parseArgs({
  options: {
    dev: { type: 'boolean' },
    large: { type: 'boolean' },
    part: { type: 'string' },
    against: { type: 'string' },
  },
});
const titles = readPairs(TITLES, flags.dev ? 'dev' : 'test');
const terminology = (set: string): Pair[] => readPairs({ set, ...EN_FR }, 'train');
const wordsIn = (text: string): string[] => fold(text).match(/[\p{L}\d]+/gu) ?? [];
const placeOf = (term: string, text: string): number =>
  ` ${fold(text).replace(/[^\p{L}\d]/gu, ' ')} `.indexOf(` ${fold(term).replace(/[^\p{L}\d]/gu, ' ')} `);

type ClientTerm = Pair & { forbidden?: string };

/**
 * The glossary that the titles' owner might hand out: the commonest terms of MeSH and HPO that the training titles
 * keep to. Each forbids a reference's other translation, where there is one that no training title has.
 */
function clientGlossary(referenceIndex: ReferenceIndex): ClientTerm[] {
  const terms = new Map(
    [...terminology('mesh.fr'), ...terminology('hpo.fr')].map((pair) => [
      wordsIn(pair.source).join(' '),
      pair,
    ]),
  );
  const [uses, training] = [new Map<Pair, string[]>(), readPairs(TITLES, 'train')];
  for (const { source, target } of training) {
    const words = wordsIn(source);
    const runs = words.flatMap((_, at) =>
      Array.from({ length: CLIENTS.words }, (_, more) => words.slice(at, at + more + 1).join(' ')),
    );
    for (const run of new Set(runs)) if (terms.has(run)) append(uses, terms.get(run)!, fold(target));
  }
  const french = fold(training.map(({ target }) => target).join(' '));
  return [...uses]
    .filter(([{ target }, { length }]) => length >= CLIENTS.titles && target.length > 3)
    .filter(
      ([{ target }, all]) =>
        all.filter((each) => each.includes(fold(target))).length >= CLIENTS.share * all.length,
    )
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, GLOSSARY)
    .map(([pair]) => ({
      ...pair,
      forbidden: referenceIndex
        .holding(fold(pair.source))
        .find(({ target }) => !french.includes(fold(target)))?.target,
    }));
}

/** Puts other words for the translation of a term, where that stands once. */
function replacing<Term extends Pair>(
  terms: readonly Term[],
  other: (term: Term, chance: number) => string | undefined,
): Spoiler {
  return ({ source, target }, chance) => {
    const used = terms.filter(
      (term) =>
        placeOf(term.source, source) >= 0 &&
        fold(target).split(fold(term.target)).length === 2 &&
        placeOf(term.target, target) >= 0,
    );
    const term = used.at(chance % used.length);
    const text = term && other(term, chance);
    if (!term || !text || fold(text) === fold(term.target)) return undefined;
    const start = placeOf(term.target, target);
    return target.slice(0, start) + fold(text) + target.slice(start + term.target.length);
  };
}

const KIND_OF: Record<string, string | undefined> = {
  letter: 'number',
  number: 'number',
  'forbidden term': 'forbidden',
  'other term': 'missing',
};
const COLUMNS = [...Object.keys(spoilersFor('fr')), 'forbidden term', 'other term'];

async function measure(
  title: string,
  app: App,
  terms: readonly ClientTerm[],
): Promise<{ found: number; falsely: number }> {
  const spoilers = {
    ...spoilersFor('fr'),
    'forbidden term': replacing(
      terms.filter(({ forbidden }) => forbidden),
      ({ forbidden }) => forbidden,
    ),
    'other term': replacing(terms, (_, chance) => terms[(chance >> 4) % terms.length].target),
  };
  const segments = plant(titles, spoilers, EACH_KIND, flags.dev ? 1 : 2009);
  const path = join(app.home, 'translation.tsv');
  writeFileSync(path, ['en\tfr', ...segments.map(({ source, target }) => `${source}\t${target}`)].join('\n'));
  await app.call('train', EN_FR);
  const started = performance.now();
  const { findings } = await app.call('verifyFile', { ...EN_FR, file: app.grant(path).token });
  const seconds = (performance.now() - started) / 1000;
  await app.close();

  // A planted error counts as found only by a finding of its own kind.
  const results = segments.map(({ fault, source, target }, at) => ({
    fault,
    isEnglish: !fault && target.includes(' ') && source.includes(target),
    isListed: findings.some(
      ({ segment, kind }) => segment === at + 1 && (!fault || kind === (KIND_OF[fault] ?? 'opposite')),
    ),
  }));
  const listed = (wanted: (fault?: string) => boolean): [number, number] => {
    const all = results.filter(({ fault, isEnglish }) => wanted(fault) && !isEnglish);
    return [all.filter(({ isListed }) => isListed).length, all.length];
  };
  const [found, falsely] = [listed(Boolean), listed((fault) => !fault)].map(([some, all]) => some / all);
  const cells = COLUMNS.map((kind) => listed((fault) => fault === kind).join('/'));
  printRow([title, percent(found), percent(falsely), ...cells, seconds.toFixed(1)]);
  return { found, falsely };
}

let home: string | undefined;
async function withLibrary(): Promise<ReturnType<typeof scratchApp>> {
  const scratch = scratchApp({ background: false, home });
  home = scratch.app.home;
  await scratch.app.call('getReferences', { ...EN_FR, ids: sourcesFor(TITLES) });
  return scratch;
}

async function measureWith(title: string, pairs: Pair[]): ReturnType<typeof measure> {
  const { app } = await withLibrary();
  await importPairs(app, pairs, TITLES);
  return measure(title, app, pairs);
}

async function measureTitles(): Promise<void> {
  printHeader(['Term base, with the library', 'Found, %', 'Sound titles listed, %', ...COLUMNS, 'Seconds']);
  const { app, termBase } = await withLibrary();
  const glossary = clientGlossary(referenceIndexIn(app.home, termBase, TITLES));
  const path = join(app.home, 'glossary.tsv');
  writeFileSync(
    path,
    [
      'en\tfr\tforbidden [fr]',
      ...glossary.map(({ source, target, forbidden = '' }) => `${source}\t${target}\t${forbidden}`),
    ].join('\n'),
  );
  await importPath(app, path);
  const results = [
    await measure(`A client's ${glossary.length} terms`, app, glossary),
    await measureWith(`${GLOSSARY} pairs of hpo.fr`, evenly(terminology('hpo.fr'), GLOSSARY)),
  ];
  for (const set of flags.large ? ['hpo.fr', 'mesh.fr'] : [])
    await measureWith(`All of ${set}`, terminology(set));
  console.log();
  checkTarget(
    'least share of planted errors found, %',
    100 * Math.min(...results.map(({ found }) => found)),
    '≥',
    90,
  );
  checkTarget(
    'greatest share of sound titles listed, %',
    100 * Math.max(...results.map(({ falsely }) => falsely)),
    '≤',
    5,
  );
}

await startMirror();
const isWanted = (part: string): boolean => (flags.part ?? part) === part;
if (isWanted('titles')) await measureTitles();
if (isWanted('sentences')) await measureSentences(flags.dev ? 'dev' : 'test');
if (isWanted('time')) await measureTime(flags.against);
