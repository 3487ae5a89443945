import { type Command, InvalidArgumentError, Option } from 'commander';
import type { TermStatus } from '../../core/entry.ts';
import {
  EXPORT_FORMAT_DETAILS,
  EXPORT_FORMATS,
  type ExportFilter,
  type ExportFormat,
} from '../../core/exchange.ts';
import { type Direction, requireLanguage } from '../../core/languages.ts';
import { commaList } from '../flags.ts';
import { counted } from '../layout.ts';
import { inSession } from '../session.ts';

interface Flags extends Omit<ExportFilter, 'statuses'>, Partial<Direction> {
  format?: ExportFormat;
  status?: TermStatus[];
}

const STATUSES: readonly string[] = ['preferred', 'admitted', 'deprecated'] satisfies TermStatus[];

function statusList(text: string): string[] {
  const statuses = commaList(text);
  if (statuses.every((status) => STATUSES.includes(status))) return statuses;
  throw new InvalidArgumentError(`Choose from ${STATUSES.join(', ')}.`);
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
    .option('--status <list>', 'only terms that are preferred, admitted or deprecated', statusList)
    .option('--subject <name>', 'only concepts of this subject')
    .option('--since <date>', 'only concepts changed on or after this day (YYYY-MM-DD)')
    .option('--until <date>', 'only concepts changed on or before this day')
    .action((file: string, { status, ...flags }: Flags, command: Command) =>
      inSession(command, {}, async (session) => {
        const report = await session.call('exportFile', {
          file: session.file(file),
          statuses: status,
          ...flags,
        });
        session.warn(report.warnings);
        session.report(
          report,
          ({ concepts, terms, format }) =>
            `Wrote ${counted(concepts, 'concept')} and ${counted(terms, 'term')} to ${file}, as ${EXPORT_FORMAT_DETAILS[format].title}.`,
        );
      }),
    );
}
