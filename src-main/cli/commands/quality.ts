import type { Command } from 'commander';
import { DISAGREEMENT_NAMES } from '../../core/findings.ts';
import type { Direction } from '../../core/languages.ts';
import type { ConsistencyReport, Evaluation } from '../../features/quality/calls.ts';
import type { TrialReport } from '../../features/second-opinion/calls.ts';
import { onlyAnalogy, onlyKinds, withDirection } from '../flags.ts';
import { columns, counted, indented, percent } from '../layout.ts';
import { proposalLines } from '../proposals.ts';
import { inSession } from '../session.ts';
import { styled } from '../terminal.ts';

function evaluationInWords(scores: Evaluation): string {
  const share = (fraction: number): string => percent(fraction, 1).padStart(6);
  const rows = [
    [share(scores.coverage), 'got a proposal'],
    [share(scores.p1), 'of those had the right one first (P@1)'],
    [share(scores.r1), 'of all had the right one first (R@1)'],
    [share(scores.r5), 'had it among the first 5 (R@5)'],
    [share(scores.r10), 'had it among the first 10 (R@10)'],
    [share(scores.answerableAt90), 'can be answered with 9 in 10 right'],
    [scores.mrr.toFixed(3).padStart(6), 'mean reciprocal rank'],
    [scores.ece.toFixed(3).padStart(6), 'expected calibration error'],
  ];
  const origin = scores.heldOut
    ? 'held out from the term base'
    : `from the test file, ${scores.known} of them already known`;
  return [`${counted(scores.terms, 'term')} ${origin}`, ...indented(columns(rows), 2)].join('\n');
}

function consistencyInWords({ checked, disagreements }: ConsistencyReport): string {
  const cases = disagreements.flatMap(({ source, target, kind, message, expected }) => [
    `${source} → ${target}`,
    styled('yellow', `  ${DISAGREEMENT_NAMES[kind]}. ${message}`),
    ...(expected.evidence.length > 0 ? proposalLines(expected, true) : [`  Expected: ${expected.text}`]),
    '',
  ]);
  return [
    ...cases,
    `${counted(checked, 'pair')} checked; ${disagreements.length} at odds with the rest of the term base.`,
  ].join('\n');
}

function trialInWords({ name, terms, answered, right, trust }: TrialReport): string {
  if (terms === 0) return `There are no entries to try ${name} on. Get the library, or import a glossary.`;
  const asked = `${name} answered ${answered} of ${counted(terms, 'held-out term')}.`;
  if (!right) return asked;
  const rows = [
    [percent(right.model), `${name} alone`],
    [percent(right.termwright), 'Termwright alone'],
    [percent(right.both), 'both'],
  ];
  return [
    `${asked} The first translation was right for:`,
    ...indented(columns(rows), 2),
    `Its word alone ${trust.isBorneOut ? 'can be' : 'is never'} called likely.`,
  ].join('\n');
}

export function addQualityCommands(program: Command): void {
  withDirection(program.command('try-language-model'))
    .description('try the language model on up to 100 held-out entries, which sets how far it is trusted')
    .action((direction: Direction, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report(await call('finishLanguageModelTrial', direction), trialInWords),
      ),
    );

  withDirection(program.command('evaluate'))
    .description('measure how often the right translation is proposed')
    .option('--test <file>', 'a glossary of right answers; without it, pairs are held out from the term base')
    .addOption(onlyAnalogy())
    .action(({ test, ...flags }: Direction & { test?: string; only?: 'analogy' }, command: Command) =>
      inSession(command, {}, async ({ call, file, report }) =>
        report(
          await call('evaluate', { ...flags, test: test === undefined ? undefined : file(test) }),
          evaluationInWords,
        ),
      ),
    );

  withDirection(program.command('check'))
    .description('list entries whose translation disagrees with the rest of the term base')
    .addOption(onlyKinds(DISAGREEMENT_NAMES))
    .action(({ kind: kinds, ...direction }: Direction & { kind?: string[] }, command: Command) =>
      inSession(command, {}, async ({ call, report }) => {
        const { checked, disagreements: all } = await call('checkConsistency', direction);
        report(
          { checked, disagreements: all.filter(({ kind }) => kinds?.includes(kind) ?? true) },
          consistencyInWords,
        );
      }),
    );
}
