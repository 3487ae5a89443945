import { resolve } from 'node:path';
import type { Command } from 'commander';
import { EXPORT_FIELDS, PRIVATE_FIELDS } from '../../core/exchange.ts';
import { documentOf, termsOf } from '../../core/jobs.ts';
import type { Direction } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { type Query, undecidedOf } from '../../core/queries.ts';
import type { Scan } from '../../engine/scan/findings.ts';
import { encoding, withDirection } from '../flags.ts';
import { columns, counted, indented } from '../layout.ts';
import { inSession, type Session } from '../session.ts';
import { jobOption, keepInJob } from './jobs.ts';

type Listed<Found> = Omit<Found, 'spans'>[];

interface Findings {
  words: number;
  known: Listed<Scan['known'][number]>;
  unknown: Listed<Scan['unknown'][number]>;
}

interface Flags extends Direction {
  encoding?: string;
  glossary?: string;
  queries?: string;
  ask?: string[];
  job?: string;
  sentences: boolean;
  fileNames: boolean;
}

const isSame = (a: string, b: string): boolean => a.localeCompare(b, 'en', { sensitivity: 'accent' }) === 0;

/** Spans point into the document's text, which is not printed. */
function withoutSpans<Found extends { spans: unknown }>(findings: Found[]): Listed<Found> {
  return findings.map(({ spans, ...finding }) => finding);
}

function remarkOn(finding: Findings['known' | 'unknown'][number]): string {
  const remarks =
    'concepts' in finding
      ? [
          finding.deprecated && 'do not use',
          finding.awaiting && 'awaiting the client',
          finding.variants && `written as ${finding.variants.map(({ text }) => text).join(', ')}`,
        ]
      : [finding.references && `in ${finding.references.join(', ')}`];
  return [finding.fullForm && `short for ${finding.fullForm}`, ...remarks].filter(Boolean).join('; ');
}

function section(title: string, findings: Findings['known' | 'unknown']): string {
  const rows = findings.map((finding) => [
    `${finding.count}×`,
    finding.term,
    finding.translations?.join('; ') ?? '',
    remarkOn(finding),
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

async function writeGlossary(
  session: Session,
  path: string,
  { known }: Scan,
  direction: Direction,
): Promise<void> {
  const concepts = known
    .filter(({ translations }) => translations.length > 0)
    .flatMap((term) => term.concepts);
  if (concepts.length === 0)
    throw new Problem(
      'bad-input',
      `The term base translates no term of this text, so ${path} was not written.`,
    );
  const fields = EXPORT_FIELDS.filter((field) => !PRIVATE_FIELDS.includes(field));
  const report = await session.call('exportFile', {
    file: session.file(path),
    ...direction,
    concepts,
    fields,
  });
  session.warn([...report.warnings, `Wrote ${counted(report.concepts, 'concept')} to ${path}.`]);
}

/** Without `ask`, those that have a reason; all, where the user has neither queued a term nor marked one as awaiting. */
function chooseQueries(found: Scan, ask?: string[]): { queries: Query[]; leftOut: number } {
  const isNamed = ({ term }: { term: string }): boolean => ask?.some((each) => isSame(each, term)) ?? false;
  const all = undecidedOf(found, (each) => isNamed(each) || (each.queued ?? false));
  const missing = ask?.find((term) => !all.some(({ query }) => isSame(query.term, term)));
  if (missing !== undefined)
    throw new Problem(
      'bad-input',
      `“${missing}” is no undecided term of this scan, so no sheet was written. Name it as the scan lists it, or accept it with --awaiting.`,
    );
  const hasChosen = all.some(({ reason }) => reason === 'awaiting' || reason === 'chosen');
  const asked = all.filter(({ query, reason }) => (ask ? isNamed(query) : !hasChosen || reason));
  return { queries: asked.map(({ query }) => query), leftOut: all.length - asked.length };
}

async function writeQueries(
  session: Session,
  path: string,
  found: Scan,
  direction: Direction,
  { ask, ...choices }: Pick<Flags, 'ask' | 'sentences' | 'fileNames'>,
): Promise<string[]> {
  const { queries, leftOut } = chooseQueries(found, ask);
  await session.call('exportQueries', { ...direction, file: session.file(path), queries, ...choices });
  session.warn([
    `Wrote ${counted(queries.length, 'question')} to ${path}${choices.sentences ? ', each with a sentence of the text' : ''}.`,
    ...(leftOut > 0
      ? [`It leaves out ${counted(leftOut, 'undecided term')}. Choose the terms with --ask.`]
      : []),
  ]);
  return queries.map(({ term }) => term);
}

async function scan(session: Session, paths: string[], flags: Flags): Promise<void> {
  const { glossary, queries, ask, job, sentences, fileNames, encoding, ...direction } = flags;
  if (ask && queries === undefined)
    throw new Problem('usage', '--ask needs a sheet to write. Add --queries FILE.');
  const scanned = new Set(paths.map((path) => resolve(path)));
  for (const output of [glossary, queries].filter((path) => path !== undefined)) {
    if (scanned.has(resolve(output)))
      throw new Problem('usage', `${output} is named twice, and would be overwritten. Choose another name.`);
    scanned.add(resolve(output));
  }
  const found = await session.call('scanFiles', {
    files: paths.map((path) => session.file(path)),
    encoding,
    ...direction,
  });
  const { words, known, unknown, files, warnings } = found;
  session.warn(warnings);
  session.report(
    {
      words,
      files: files.map(({ name }) => name),
      known: withoutSpans(known),
      unknown: withoutSpans(unknown),
      warnings,
    },
    findingsInWords,
  );
  const asked =
    queries === undefined
      ? []
      : await writeQueries(session, queries, found, direction, { ask, sentences, fileNames });
  if (job !== undefined) {
    const kept = await keepInJob(session, job, direction, {
      document: documentOf(found),
      terms: termsOf(found),
    });
    if (asked.length > 0)
      await session.call('updateJob', { id: kept.id, asked: [...new Set([...kept.asked, ...asked])] });
  }
  if (glossary !== undefined) await writeGlossary(session, glossary, found, direction);
}

export function addScanCommand(program: Command): void {
  withDirection(program.command('scan'))
    .description('find the known terms in documents, and those that the term base lacks')
    .argument('<files...>', 'text, DOCX, ODT, PDF, HTML, workbooks, XLIFF, TMX, PO or Trados packages')
    .addOption(encoding())
    .addOption(jobOption('keep the documents, text and all, in the term base as this job'))
    .option('--glossary <file>', 'export the entries that the documents use')
    .option('--queries <file>', 'write their undecided terms as questions for the client: XLSX, CSV or TSV')
    .option(
      '--ask <term>',
      'ask only about this term of the scan; give it once for each',
      (term: string, others: string[] = []) => [...others, term],
    )
    .option('--no-sentences', 'leave the sentences out of the questions')
    .option('--no-file-names', "leave the documents' names out of the questions")
    .action((files: string[], flags: Flags, command: Command) =>
      inSession(command, {}, (session) => scan(session, files, flags)),
    );

  withDirection(program.command('ignore'))
    .description('never list these phrases as new terms; without any, show those that are ignored')
    .argument('[phrases...]')
    .option('--stop', 'list them again')
    .action((phrases: string[], { stop, ...direction }: Direction & { stop?: boolean }, command: Command) =>
      inSession(command, {}, async (session) => {
        if (stop && phrases.length === 0) throw new Problem('usage', 'Name the phrases to stop ignoring.');
        if (phrases.length > 0)
          await session.call(stop ? 'stopIgnoring' : 'ignorePhrases', { ...direction, phrases });
        session.report(
          await session.call('listIgnored', direction),
          (all) => all.phrases.join('\n') || 'No phrase is ignored.',
        );
      }),
    );
}
