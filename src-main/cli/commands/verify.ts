import { basename, resolve } from 'node:path';
import type { Command } from 'commander';
import { byHarm, FAULT_NAMES } from '../../core/findings.ts';
import { findingKey } from '../../core/jobs.ts';
import type { Direction } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import type { Span } from '../../engine/proposal.ts';
import type { Verification } from '../../features/verify/calls.ts';
import { commaList, encoding, onlyKinds, withDirection } from '../flags.ts';
import { counted } from '../layout.ts';
import { inSession } from '../session.ts';
import { styled } from '../terminal.ts';
import { jobOption, keepInJob } from './jobs.ts';

interface Flags extends Direction {
  encoding?: string;
  sheet?: string;
  columns?: string[];
  kind?: string[];
  report?: string;
  job?: string;
}

const SKIPPED_NAMED = 5;

/** In brackets as well as in colour, which a pipe or a file does not keep. */
function marked(text: string, marks: readonly Span[]): string {
  return marks
    .toSorted((a, b) => b[0] - a[0])
    .reduce(
      (all, [start, end]) =>
        all.slice(0, start) + styled('yellow', `[${all.slice(start, end)}]`) + all.slice(end),
      text,
    );
}

function verificationInWords({ segments, findings, skipped, unchecked }: Verification): string {
  const cases = byHarm(findings).flatMap(
    ({ segment, where, kind, message, source, target, sourceMarks, targetMarks }) => [
      `${styled('bold', `Segment ${segment}`)} (${where}). ${FAULT_NAMES[kind]}: ${message}`,
      `  ${marked(source, sourceMarks)}`,
      `  ${marked(target, targetMarks)}`,
      '',
    ],
  );
  const faulty = new Set(findings.map(({ segment }) => segment)).size;
  const found = faulty > 0 ? `${counted(findings.length, 'finding')} in ${faulty} of them` : 'no findings';
  const named = skipped.slice(0, SKIPPED_NAMED).map(({ where, reason }) => `  ${where}: ${reason}`);
  return [
    ...cases,
    `${counted(segments, 'segment')} checked; ${found}.`,
    ...(skipped.length > 0 ? [`Not checked: ${skipped.length}`, ...named] : []),
    ...(skipped.length > SKIPPED_NAMED ? ['  Add --json to see the rest.'] : []),
    ...(unchecked.length > 0 ? [`Not looked for: ${unchecked.join('; ')}.`] : []),
  ].join('\n');
}

export function addVerifyCommand(program: Command): void {
  withDirection(program.command('verify'))
    .description('check a translation for changed quantities and meaning, omissions, and wrong terms')
    .argument(
      '<file>',
      'XLIFF, SDLXLIFF, a Trados package, TMX, PO, or a table with a column for each language',
    )
    .option('--report <file>', 'also write the findings to an XLSX, CSV or TSV file')
    .addOption(
      jobOption('keep the result with this job, and leave out the findings that were dismissed in it'),
    )
    .addOption(onlyKinds(FAULT_NAMES))
    .addOption(encoding())
    .option('--sheet <name>', "a workbook's sheet, by name or number")
    .option('--columns <list>', 'what each column of a table holds, such as -,en,fr', commaList)
    .action((path: string, { kind: kinds, report, job, ...settings }: Flags, command: Command) =>
      inSession(command, {}, async (session) => {
        if (report !== undefined && resolve(report) === resolve(path))
          throw new Problem('usage', 'The report would replace the translation. Give it another name.');
        const all = await session.call('verifyFile', { file: session.file(path), ...settings });
        const { from, to } = settings;
        const verification = {
          ...all,
          file: basename(path),
          at: new Date().toISOString(),
          direction: { from, to },
        };
        const { dismissed } =
          job === undefined
            ? { dismissed: [] as string[] }
            : await keepInJob(session, job, { from, to }, { verification });
        const standing = all.findings.filter((finding) => !dismissed.includes(findingKey(finding)));
        const findings = standing.filter(({ kind }) => kinds?.includes(kind) ?? true);
        if (standing.length < all.findings.length)
          session.warn([
            `Left out: ${counted(all.findings.length - standing.length, 'finding')} that you dismissed in this job.`,
          ]);
        session.report({ ...all, findings }, verificationInWords);
        session.warn(all.warnings);
        const { skipped, warnings } = all;
        if (report !== undefined)
          await session.call('exportFindings', {
            from,
            to,
            file: session.file(report),
            findings,
            skipped,
            warnings,
          });
      }),
    );
}
