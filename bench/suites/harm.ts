/**
 * Plants the errors that do harm. `--part list` puts them among the entries of mesh.fr, and counts how many the
 * consistency check has on its first page; it takes some minutes, or less with `--every 3`. `--part assess` puts them
 * in the test terms of each `--set`, and counts the warnings. `--dev` to tune: other errors, and the dev terms.
 */
import { parseArgs } from 'node:util';
import type { App } from '../../src-main/app/app.ts';
import type { Segment } from '../../src-main/engine/proposal.ts';
import { evenly } from '../../src-main/engine/text/tally.ts';
import { bothWays, type Direction, nameOf, readPairs } from '../data.ts';
import { sourcesFor, startMirror } from '../library.ts';
import { plant, type Planted, slip, spoilersFor } from '../planting.ts';
import { checkTarget, percent, printHeader, printRow } from '../report.ts';
import { scratchApp } from '../scratch-app.ts';
import { importPairs } from '../through-app.ts';

const FIRST_PAGE = 50;
const LISTED = { eachKind: 4, slips: 2, rows: 3 };
const ASSESSED = { eachKind: 20, sound: 300 };
const GLOSSARY = 300;
/** In place of a set: a small glossary with the library. */
const FIRST_DAY = 'library';

const { values: flags } = parseArgs({
  options: {
    dev: { type: 'boolean' },
    part: { type: 'string' },
    every: { type: 'string', default: '1' },
    set: {
      type: 'string',
      multiple: true,
      default: ['mesh.fr', FIRST_DAY, 'icd10.sv', 'icd10.ru', 'hpo.zh'],
    },
  },
});
const SEED = flags.dev ? 1 : 2009;
const KINDS = ['left, right', 'hyper-, hypo-', 'acute, chronic', 'letter', 'number'];

function planted<Each extends Segment>(sound: Each[], { to }: Direction, most: number): Planted<Each>[] {
  const all = spoilersFor(to);
  return plant(sound, Object.fromEntries(KINDS.map((kind) => [kind, all[kind]])), most, SEED);
}

/** A planted error must get a warning of its own kind. */
async function warnedAmong(
  app: App,
  terms: Planted<Segment>[],
  { from, to }: Direction,
): Promise<Planted<Segment>[]> {
  const warned = [];
  for (const term of terms) {
    const { source, target, fault } = term;
    const kinds = !fault
      ? ['number', 'opposite']
      : ['letter', 'number'].includes(fault)
        ? ['number']
        : ['opposite'];
    const { warnings } = await app.call('assess', { source, target, from, to });
    if (warnings.some(({ kind }) => kinds.includes(kind))) warned.push(term);
  }
  return warned;
}

function byKind(
  some: readonly Planted<Segment>[],
  all: readonly Planted<Segment>[],
  kinds: readonly string[],
): string[] {
  return kinds.map((kind) =>
    [some, all].map((each) => each.filter(({ fault }) => fault === kind).length).join('/'),
  );
}

async function list(): Promise<void> {
  const [, direction] = bothWays('mesh.fr');
  const { from, to } = direction;
  const sound = readPairs(direction, 'train').filter((_, at) => at % Number(flags.every) === 0);
  const pairs = planted(sound, direction, LISTED.eachKind);
  slip(pairs, LISTED.slips, LISTED.rows, SEED);
  const { app } = scratchApp({ background: false });
  await importPairs(app, pairs, direction);
  const { disagreements } = await app.call('checkConsistency', { from, to });
  const errors = pairs.filter(({ fault }) => fault);
  const page = disagreements.slice(0, FIRST_PAGE);
  const first = errors.filter(({ source }) => page.some((finding) => finding.source === source));
  const inWords = errors.filter(({ fault = '' }) => KINDS.includes(fault));
  const warned = await warnedAmong(app, inWords, direction);
  await app.close();

  const kinds = [...KINDS, 'slipped row'];
  printHeader(['Pairs', 'Listed', `Errors in the first ${FIRST_PAGE}, %`, ...kinds]);
  printRow([
    pairs.length,
    disagreements.length,
    percent(first.length / errors.length),
    ...byKind(first, errors, kinds),
  ]);
  console.log();
  checkTarget(
    `planted errors among the first ${FIRST_PAGE}, %`,
    (100 * first.length) / errors.length,
    '≥',
    80,
  );
  checkTarget('faulty entries that assess warns of, %', (100 * warned.length) / inWords.length, '≥', 80);
}

async function assess(): Promise<void> {
  printHeader(['Term base', 'Errors warned of, %', 'Sound terms warned of, %', ...KINDS]);
  const shares: number[] = [];
  for (const set of flags.set) {
    const [, direction] = bothWays(set === FIRST_DAY ? 'mesh.fr' : set);
    const { from, to } = direction;
    const { app } = scratchApp({ background: false });
    const train = readPairs(direction, 'train');
    await importPairs(app, set === FIRST_DAY ? evenly(train, GLOSSARY) : train, direction);
    if (set === FIRST_DAY) await app.call('getReferences', { from, to, ids: sourcesFor(direction) });
    // MeSH's thousand terms have few sides and courses, so ICD's titles are assessed with them.
    const sets = direction.set === 'mesh.fr' ? [direction.set, 'icd10be.fr'] : [set];
    const tests = sets.flatMap((each) => readPairs({ ...direction, set: each }, flags.dev ? 'dev' : 'test'));
    const terms = planted(tests, direction, ASSESSED.eachKind);
    const errors = terms.filter(({ fault }) => fault);
    const sound = evenly(
      terms.filter(({ fault }) => !fault),
      ASSESSED.sound,
    );
    const [warned, falsely] = [
      await warnedAmong(app, errors, direction),
      await warnedAmong(app, sound, direction),
    ];
    await app.close();
    shares.push(warned.length / errors.length);
    const title = set === FIRST_DAY ? `${GLOSSARY} pairs of mesh.fr, with the library` : nameOf(direction);
    printRow([
      title,
      percent(warned.length / errors.length),
      percent(falsely.length / sound.length),
      ...byKind(warned, errors, KINDS),
    ]);
  }
  console.log();
  checkTarget('least share of errors that assess warns of, %', 100 * Math.min(...shares), '≥', 80);
}

await startMirror();
for (const [name, part] of Object.entries({ list, assess })) if (name === (flags.part ?? name)) await part();
