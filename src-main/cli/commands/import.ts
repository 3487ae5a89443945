import { existsSync } from 'node:fs';
import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { CELL_MARKS, type CellMark, type ImportReport, type ReadSettings } from '../../core/exchange.ts';
import { requireLanguage } from '../../core/languages.ts';
import { type Side, SIDES } from '../../core/merging.ts';
import { commaList, encoding, wholeNumber } from '../flags.ts';
import { columns, counted, indented, table } from '../layout.ts';
import { mergeInWords } from '../merging.ts';
import { inScratchSession, inSession } from '../session.ts';
import type { CommonFlags, Session } from '../session.ts';
import { importAnswers } from './answers.ts';

interface Flags extends Omit<ReadSettings, 'split'> {
  /** False for --no-split. */
  split?: CellMark[] | false;
  reference?: boolean;
  memory?: boolean;
  inflections?: boolean;
  answers?: boolean;
  update?: string;
  prefer?: Side;
  choose?: Record<string, Side>;
  dryRun?: boolean;
}

const SKIPS_SHOWN = 20;

function markList(text: string): string[] {
  const marks = commaList(text);
  if (marks.every((mark) => CELL_MARKS.some((known) => known === mark))) return marks;
  throw new InvalidArgumentError(`Choose from ${CELL_MARKS.join(', ')}.`);
}

function choice(text: string, others: Record<string, Side> = {}): Record<string, Side> {
  const side = SIDES.find((each) => text.endsWith(`=${each}`));
  if (side) return { ...others, [text.slice(0, -side.length - 1)]: side };
  throw new InvalidArgumentError(`Give a conflict's id, an = and one of ${SIDES.join(', ')}.`);
}

function importInWords(report: ImportReport): string {
  const { concepts, terms, segments, inflections, merged, skipped, skippedCount, dryRun } = report;
  const languages = Object.entries(report.languages).map(
    ([tag, count]) => `${tag} ${count.toLocaleString('en')}`,
  );
  const added = [
    terms > 0 && `${counted(concepts, 'concept')} and ${counted(terms, 'term')} (${languages.join(', ')})`,
    segments > 0 && counted(segments, 'segment'),
    inflections > 0 && counted(inflections, 'inflected form'),
  ].filter(Boolean);
  const lines = [`${dryRun ? 'Would add' : 'Added'} ${added.join(', ') || 'nothing'}.`];
  lines.push(...mergeInWords(report));
  if (merged > 0)
    lines.push(`${counted(merged, 'entry', 'entries')} matched a concept that was already there.`);
  if (skippedCount > 0) {
    const shown = skipped.slice(0, SKIPS_SHOWN).map(({ where, reason }) => [where, reason]);
    lines.push(`Skipped ${skippedCount.toLocaleString('en')}:`, ...indented(columns(shown), 2));
    if (skippedCount > shown.length) lines.push('  … and more, which --json lists.');
  }
  return lines.join('\n');
}

function reportImport(session: Session, report: ImportReport): void {
  session.warn([...report.warnings, ...(report.credit ? [report.credit] : [])]);
  session.report(report, importInWords);
}

function importFiles(
  files: string[],
  { memory, inflections, reference, answers, update, prefer, choose, dryRun, split, ...settings }: Flags,
  command: Command,
): Promise<void> {
  const kind = memory ? 'memory' : inflections ? 'inflections' : undefined;
  const work = async (session: Session): Promise<void> => {
    const sources = files.map((file) => ({
      file: session.file(file),
      ...settings,
      split: split === false ? [] : split,
    }));
    if (answers) await importAnswers(session, sources, dryRun);
    else if (reference)
      reportImport(
        session,
        await session.call('addReference', { sources, kind: memory ? 'memory' : undefined }),
      );
    else
      reportImport(
        session,
        await session.call('importFiles', { sources, kind, update, prefer, choices: choose, dryRun }),
      );
  };
  const { db } = command.optsWithGlobals<CommonFlags>();
  if (!dryRun || !db || existsSync(db)) return inSession(command, { create: true }, work);
  // A dry run leaves nothing behind, not even an empty term base.
  return inScratchSession(command, work);
}

async function download(session: Session, id: string | undefined): Promise<void> {
  if (id !== undefined) return reportImport(session, await session.call('importPublicTermBase', { id }));
  session.report({ termBases: await session.call('publicTermBases', {}) }, ({ termBases }) =>
    table(
      termBases.map((each) => [each.id, each.title, counted(each.pairs, 'pair'), each.termsOfUse]),
      'There are none.',
    ),
  );
}

export function addImportCommands(program: Command): void {
  program
    .command('import')
    .description(
      'import glossaries, memories or inflection tables, all or none; or merge a copy of the term base',
    )
    .argument('<files...>')
    .option(
      '--from <language>',
      'the language of the first column, where the file does not name it',
      requireLanguage,
    )
    .option('--to <language>', 'that of the second', requireLanguage)
    .option('--memory', 'keep the files as a translation memory, apart from the terms')
    .addOption(
      new Option(
        '--inflections',
        'read rows of lemma, form and features in the language of --from',
      ).conflicts('memory'),
    )
    .addOption(
      new Option(
        '--reference',
        'attach the files, memories or other term bases as references: consulted, never exported',
      ).conflicts(['inflections', 'dryRun']),
    )
    .addOption(
      new Option(
        '--answers',
        'read query sheets that the client has filled in, or mails that hold them',
      ).conflicts(['memory', 'inflections', 'reference', 'columns', 'headerRow', 'sheet', 'delimiter']),
    )
    .addOption(
      new Option(
        '--update <name>',
        'take the file as the new edition of the imported file of this name',
      ).conflicts(['memory', 'inflections', 'reference', 'answers']),
    )
    .addOption(
      new Option(
        '--prefer <side>',
        'for an edition or a copy: what stands where both sides changed a thing',
      ).choices(SIDES),
    )
    .option('--choose <id=side>', 'the same for one conflict; give it once for each', choice)
    .option('--dry-run', 'report what would happen, and change nothing')
    .addOption(encoding())
    .option('--delimiter <character>', 'what separates the columns: one character, or "tab"')
    .option('--sheet <name>', 'one sheet of a workbook, by name or number')
    .option('--header-row <n>', 'the row with the headings; 0 where there is none', wholeNumber(0))
    .option('--columns <list>', 'what each column holds, such as id,en,fr,status:fr,-', commaList)
    .option('--split <list>', `take cells apart at just these: ${CELL_MARKS.join(', ')}`, markList)
    .option('--no-split', 'take each cell as one term, exactly as it stands')
    .option('--unconfirmed', 'also take the translations that nobody confirmed')
    .option('--force', 'import a file although it does not look like terms, or like its languages')
    .action(importFiles);

  program
    .command('download')
    .description('download and import a public term base, or list them')
    .argument('[id]')
    .action((id: string | undefined, _flags: object, command: Command) =>
      inSession(command, { create: id !== undefined }, (session) => download(session, id)),
    );
}
