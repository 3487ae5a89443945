/**
 * Lemma and features of unseen forms, learned from an inflection table. With `--dev`, the last thousand training
 * rows stand in for the test set, for choosing settings.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Inflection } from '../../src-main/core/entry.ts';
import { Analyser, lemmasOf, type Analysis } from '../../src-main/engine/matching/morphology/analyser.ts';
import { append } from '../../src-main/engine/text/tally.ts';
import { DATA } from '../data.ts';
import { checkTarget, mean, percent, printHeader, printRow } from '../report.ts';

const LANGUAGES = ['dutch', 'english', 'finnish', 'german'];
const DEV_ROWS = 1000;
/** An analysis counts as proposed where it has this share of the first one's probability. */
const PROPOSED_SHARE = 0.25;

function readTable(language: string, split: string): Inflection[] {
  const lines = readFileSync(join(DATA, 'inflection', `${language}.${split}.tsv`), 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => {
    const [lemma, form, features] = line.split('\t');
    return { lemma, form, features };
  });
}

function proposed(analyses: Analysis[]): Analysis[] {
  return analyses.filter(({ probability }) => probability >= PROPOSED_SHARE * analyses[0].probability);
}

/** Precision and recall per form, averaged, as in Stroppa and Yvon (2005). A silent form has no precision. */
function precisionAndRecall(trials: { proposed: string[]; right: string[] }[]): string[] {
  const hits = ({ proposed, right }: (typeof trials)[number]): number =>
    proposed.filter((one) => right.includes(one)).length;
  const precision = trials
    .filter((trial) => trial.proposed.length > 0)
    .map((trial) => hits(trial) / trial.proposed.length);
  return [precision, trials.map((trial) => hits(trial) / new Set(trial.right).size)].map((shares) =>
    percent(mean(shares)),
  );
}

const firstLemmas: number[] = [];
printHeader([
  'Language',
  'First lemma',
  'Lemma P',
  'Lemma R',
  'Lemma + features P',
  'Lemma + features R',
  'ms a form',
]);
for (const language of LANGUAGES) {
  const table = readTable(language, 'train');
  const test = process.argv.includes('--dev') ? table.splice(-DEV_ROWS) : readTable(language, 'test');
  const analyser = new Analyser(table);
  const byForm = new Map<string, Inflection[]>();
  for (const row of test) append(byForm, row.form, row);

  const started = performance.now();
  const trials = [...byForm].map(([form, rows]) => ({ rows, analyses: analyser.analyse(form) }));
  const ms = (performance.now() - started) / trials.length;
  const lemmas = trials.map(({ rows, analyses }) => ({
    proposed: proposed(lemmasOf(analyses)).map(({ lemma }) => lemma),
    right: rows.map(({ lemma }) => lemma),
  }));
  const whole = ({ lemma, features }: Analysis | Inflection): string => `${lemma}\t${features}`;
  const readings = trials.map(({ rows, analyses }) => ({
    proposed: proposed(analyses).map(whole),
    right: rows.map(whole),
  }));
  const first = mean(lemmas.map((trial) => Number(trial.right.includes(trial.proposed[0]))));
  firstLemmas.push(first);
  printRow([
    language,
    percent(first),
    ...precisionAndRecall(lemmas),
    ...precisionAndRecall(readings),
    ms.toFixed(2),
  ]);
}
console.log('\nThe sets give one reading of each form, so other true readings count against precision.');
checkTarget('first lemma right, mean %', 100 * mean(firstLemmas), '≥', 85);
