/** Makes a memory of two documents, and a glossary of bilingual files. */
import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import type { Command } from 'commander';
import type { Direction } from '../../core/languages.ts';
import { type AlignedRow, segmentsOfRows } from '../../core/memory.ts';
import { Problem } from '../../core/problem.ts';
import type { ExtractedGlossary } from '../../features/memory/extracting.ts';
import { commaList, encoding, wholeNumber, withDirection } from '../flags.ts';
import { counted, percent, table } from '../layout.ts';
import { type CommonFlags, inScratchSession, inSession, type Session } from '../session.ts';

interface AlignFlags extends Direction {
  encoding?: string;
  name?: string;
  dryRun?: boolean;
  force?: boolean;
}

interface ExtractFlags extends Direction {
  top?: number;
  queue?: boolean;
}

/** Work that stores nothing leaves nothing behind, not even an empty term base. */
function inFittingSession(
  command: Command,
  stores: boolean,
  work: (session: Session) => Promise<void>,
): Promise<void> {
  const { db } = command.optsWithGlobals<CommonFlags>();
  return stores || !db || existsSync(db)
    ? inSession(command, { create: stores }, work)
    : inScratchSession(command, work);
}

function rowInWords({ source, target, doubtful }: AlignedRow): string {
  const [above, below] = [source, target].map((side) => side.join('').trim() || '(no match)');
  return `${doubtful ? '?' : ' '} ${above}\n  ${below}\n`;
}

async function align(session: Session, paths: string[], flags: AlignFlags): Promise<void> {
  const { call, file } = session;
  const { from, to, encoding, name = parse(paths[0]).name, dryRun, force } = flags;
  const [source, target] = paths.map(file);
  const { rows, warnings, doubts } = await call('alignDocuments', { from, to, source, target, encoding });
  const { sample } = await call('currentTermBase', {});
  const [segments, stores] = [segmentsOfRows(rows), !dryRun && !sample];
  if (stores && doubts.length > 0 && !force)
    throw new Problem(
      'ambiguous',
      `${doubts.join(' ')} To see the pairs, add --dry-run; to keep them as they are, --force.`,
    );
  if (sample && !dryRun)
    warnings.push('The sample takes no memory, so nothing was stored. Add --db FILE to keep it.');
  session.warn([...warnings, ...doubts]);
  const stored =
    stores && segments.length > 0 ? await call('addMemory', { from, to, name, segments }) : undefined;
  const unmatched = rows.filter((row) => row.source.length === 0 || row.target.length === 0);
  const left = (side: 'source' | 'target'): string[] =>
    unmatched.flatMap((row) => row[side].map((text) => text.trim()));
  const result = {
    segments,
    unmatched: { source: left('source'), target: left('target') },
    added: stored?.added ?? 0,
    warnings: [...warnings, ...doubts],
  };
  session.report(result, ({ added }) =>
    [
      ...rows.filter(({ doubtful }) => !stores || doubtful).map(rowInWords),
      `Matched ${counted(segments.length, 'segment')}, ${segments.filter(({ doubtful }) => doubtful).length} of them in doubt (?). Left out ${counted(unmatched.length, 'sentence')} without a match.`,
      ...(stores
        ? [
            added > 0
              ? `Added ${counted(added, 'segment')} as the memory “${name}”.`
              : 'A memory holds them all already.',
          ]
        : []),
    ].join('\n'),
  );
}

function glossaryInWords({ pairs, queued }: ExtractedGlossary): string {
  const rows = pairs.map(({ source, target, count, confidence, warnings }) => [
    percent(confidence),
    `${count}×`,
    source,
    target,
    warnings
      .map(({ kind }) => (kind === 'inflected' ? '(may be inflected)' : '(check its segment)'))
      .join(' '),
  ]);
  return [
    table(rows, 'No new term was found with a translation that is sure enough.'),
    ...(queued ? [`Queued ${counted(queued.added, 'term')}, to be reviewed in the window.`] : []),
  ].join('\n');
}

export function addPastTranslationCommands(program: Command): void {
  withDirection(program.command('align'))
    .description('make a translation memory of a document and its translation')
    .argument('<source>', 'text, DOCX, ODT, PDF or HTML')
    .argument('<target>')
    .option('--name <name>', "the memory's name (default: that of the source)")
    .option('--dry-run', 'print every pair, and store nothing')
    .option('--force', 'store the pairs although the files do not look like a translation')
    .addOption(encoding())
    .action((source: string, target: string, flags: AlignFlags, command: Command) =>
      inFittingSession(command, !flags.dryRun, (session) => align(session, [source, target], flags)),
    );

  withDirection(program.command('extract'))
    .description("list the term pairs of bilingual files, or of the term base's memories")
    .argument('[files...]', 'TMX, SDLTM, XLIFF, Trados packages, PO or tables of two languages')
    .option('--top <n>', 'how many pairs (default: 500)', wholeNumber(1, 10_000))
    .option('--queue', 'put those that the term base lacks in the review queue')
    .addOption(encoding())
    .option('--sheet <name>', 'one sheet of a workbook, by name or number')
    .option('--columns <list>', 'what each column holds, such as en,de,-', commaList)
    .option('--force', 'read a file although it does not look like its languages')
    .action((paths: string[], flags: ExtractFlags, command: Command) =>
      inFittingSession(command, flags.queue ?? false, async ({ call, file, warn, report }) => {
        const glossary = await call('extractPairs', {
          ...flags,
          files: paths.length > 0 ? paths.map(file) : undefined,
        });
        warn(glossary.warnings);
        report(glossary, glossaryInWords);
      }),
    );
}
