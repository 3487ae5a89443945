import type { Command } from 'commander';
import type { Direction } from '../../core/languages.ts';
import type { Scan } from '../../engine/scan/findings.ts';
import { encoding, withDirection } from '../flags.ts';
import { columns, counted, indented } from '../layout.ts';
import { inSession } from '../session.ts';
import { warnOfMissingReferences } from './references.ts';

type Listed<Found> = Omit<Found, 'spans'>[];

interface Findings {
  words: number;
  known: Listed<Scan['known'][number]>;
  unknown: Listed<Scan['unknown'][number]>;
}

/** Spans point into the document's text, which is not printed. */
function withoutSpans<Found extends { spans: unknown }>(findings: Found[]): Listed<Found> {
  return findings.map(({ spans, ...finding }) => finding);
}

function section(
  title: string,
  findings: { count: number; term: string; translations?: string[]; references?: string[] }[],
): string {
  const rows = findings.map(({ count, term, translations = [], references = [] }) => [
    `${count}×`,
    term,
    translations.join('; '),
    references.length > 0 ? `in ${references.join(', ')}` : '',
  ]);
  return [`${title}: ${findings.length}`, ...indented(columns(rows), 2)].join('\n');
}

function findingsInWords({ words, known, unknown }: Findings): string {
  return [
    counted(words, 'word'),
    section('Known terms', known),
    section(
      'Likely terms that the term base lacks',
      unknown.filter(({ likely }) => likely),
    ),
    section(
      'Less likely',
      unknown.filter(({ likely }) => !likely),
    ),
  ].join('\n\n');
}

export function addScanCommand(program: Command): void {
  withDirection(program.command('scan'))
    .description('find the known terms in a document, and those that the term base lacks')
    .argument('<file>', 'TXT, DOCX, HTML, XLIFF or SDLXLIFF')
    .addOption(encoding())
    .action((file: string, flags: Direction & { encoding?: string }, command: Command) =>
      inSession(command, {}, async (session) => {
        await warnOfMissingReferences(session);
        const { words, known, unknown } = await session.call('scanFile', {
          file: session.file(file),
          ...flags,
        });
        session.report(
          { words, known: withoutSpans(known), unknown: withoutSpans(unknown) },
          findingsInWords,
        );
      }),
    );
}
