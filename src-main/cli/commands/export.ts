import { type Command, InvalidArgumentError, Option } from 'commander';
import type { TermStatus } from '../../core/entry.ts';
import {
  EXPORT_FIELDS,
  EXPORT_FORMAT_DETAILS,
  EXPORT_FORMATS,
  type ExportChoices,
  type KeptExport,
} from '../../core/exchange.ts';
import { requireLanguage } from '../../core/languages.ts';
import { commaList } from '../flags.ts';
import { counted, table } from '../layout.ts';
import { inSession, type Session } from '../session.ts';

interface Flags extends Omit<ExportChoices, 'statuses'> {
  status?: TermStatus[];
  keepUpdated?: boolean;
  stopUpdating?: boolean;
}

const STATUSES: TermStatus[] = ['preferred', 'admitted', 'deprecated'];

function listOf(choices: readonly string[]): (text: string) => string[] {
  return (text) => {
    const chosen = commaList(text);
    if (chosen.every((choice) => choices.includes(choice))) return chosen;
    throw new InvalidArgumentError(`Choose from ${choices.join(', ')}.`);
  };
}

function reportKept(session: Session, kept: KeptExport[]): void {
  session.report({ exports: kept }, ({ exports }) =>
    table(
      exports.map(({ path, hindrance }) => [path, hindrance ?? 'up to date']),
      'No export is kept up to date.',
    ),
  );
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write the term base, or part of it, for another tool')
    .argument('<file>')
    .addOption(
      new Option('--format <name>', "by default as the file's extension says, else tbx").choices(
        EXPORT_FORMATS,
      ),
    )
    .option('--accepted', 'only concepts that hold an accepted term')
    .option('--from <language>', 'the language to write first', requireLanguage)
    .option('--to <language>', 'with --from, only this pair of languages', requireLanguage)
    .option('--languages <list>', 'only these languages, such as en,fr,de', (text) =>
      commaList(text).map(requireLanguage),
    )
    .option('--status <list>', 'only terms that are preferred, admitted or deprecated', listOf(STATUSES))
    .option('--subject <name>', 'only concepts of this subject')
    .option('--since <date>', 'only concepts changed on or after this day (YYYY-MM-DD)')
    .option('--until <date>', 'only concepts changed on or before this day')
    .option('--import <name>', 'only concepts that came from the imported file of this name')
    .option(
      '--fields <list>',
      `only these kinds of field: ${EXPORT_FIELDS.join(', ')}`,
      listOf(EXPORT_FIELDS),
    )
    .option('--layout <name>', 'use the headings and columns of the imported table of this name')
    .option('--keep-updated', 'write the file again after each change to the term base')
    .addOption(new Option('--stop-updating', 'stop doing so, and write nothing').conflicts('keepUpdated'))
    .action((file: string, { status, stopUpdating, ...flags }: Flags, command: Command) =>
      inSession(command, {}, async (session) => {
        if (stopUpdating)
          return reportKept(session, await session.call('stopKeepingExport', { file: session.file(file) }));
        const report = await session.call('exportFile', {
          file: session.file(file),
          statuses: status,
          ...flags,
        });
        session.warn(report.warnings);
        session.report(
          report,
          ({ concepts, terms, format }) =>
            `Wrote ${counted(concepts, 'concept')} and ${counted(terms, 'term')} to ${file}, as ${EXPORT_FORMAT_DETAILS[format].title}.${flags.keepUpdated ? ' It will be kept up to date.' : ''}`,
        );
      }),
    );

  program
    .command('kept-exports')
    .description('list the exports that are kept up to date')
    .action((_flags: object, command: Command) =>
      inSession(command, {}, async (session) =>
        reportKept(session, await session.call('listKeptExports', {})),
      ),
    );
}
