import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Command } from 'commander';
import type { Direction } from '../../core/languages.ts';
import { Problem } from '../../core/problem.ts';
import { encoding, onlyAnalogy, termCommand, wholeNumber, withDirection } from '../flags.ts';
import { counted, SAMPLE_NOTE, table } from '../layout.ts';
import { translationInWords, verdictInWords } from '../proposals.ts';
import { inScratchSession, inSession, type Session, withScratchFolder } from '../session.ts';
import { interruption } from '../terminal.ts';
import { missingReferenceWarnings } from './references.ts';

interface Flags extends Direction {
  file?: string;
  encoding?: string;
  top: number;
  only?: 'analogy';
  context?: string;
}

/** Results of a long list appear this many at a time, and need no more memory than that. */
const BATCH = 200;

async function readList(session: Session, file: string, flags: Flags): Promise<string[]> {
  if (file === '-') {
    // As a file, the input has its encoding told in the same way as any other list.
    return withScratchFolder(async (folder) => {
      const copy = join(folder, 'standard input');
      await pipeline(process.stdin, createWriteStream(copy), { signal: interruption });
      return readList(session, copy, flags);
    });
  }
  const source = { file: session.file(file), from: flags.from, encoding: flags.encoding };
  const { terms, warnings } = await session.call('readTermList', { source });
  session.warn(warnings);
  return terms;
}

async function translate(session: Session, typed: string[], flags: Flags): Promise<void> {
  const { from, to, top, only, file, context } = flags;
  session.app.warmUp();
  const terms = file === undefined ? typed : [...typed, ...(await readList(session, file, flags))];
  if (!session.json && (await session.call('currentTermBase', {})).sample) session.warn([SAMPLE_NOTE]);
  session.warn(await missingReferenceWarnings(session));
  const { languageModel } = only || terms.length < 2 ? {} : await session.call('languageModel', {});
  if (languageModel)
    session.warn([
      `Up to ${counted(terms.length, 'request')} go to ${languageModel.name}, and those of its trial that are still to come.`,
    ]);
  let refused = 0;
  for (let done = 0; done < terms.length; done += BATCH) {
    const batch = { terms: terms.slice(done, done + BATCH), from, to, top, only, context };
    // The first batch may have to train, and says so itself.
    const overall = (): void => session.bar.show({ stage: 'Translating', fraction: done / terms.length });
    const translations = await session.call('translate', batch, done > 0 ? overall : undefined);
    // Asked again, since damage may show only when a reference is read.
    const warnings = await missingReferenceWarnings(session);
    for (const translation of translations) {
      session.report({ ...translation, ...(warnings.length > 0 && { warnings }) }, translationInWords);
      if (translation.error) refused++;
    }
  }
  if (refused > 0)
    throw new Problem(
      'bad-input',
      `${counted(refused, 'term')} could not be looked up; the results say why.`,
    );
}

export function addTranslationCommands(program: Command): void {
  withDirection(termCommand(program, 'translate'))
    .description('propose translations, with their evidence')
    .argument('[terms...]')
    .option('--file <file>', 'read one term a line; - is standard input')
    .addOption(encoding())
    .option('--top <n>', 'how many proposals', wholeNumber(1, 100), 10)
    .option('--context <text>', 'the sentence that the terms came from, which puts its sense first')
    .addOption(onlyAnalogy())
    .action((terms: string[], flags: Flags, command: Command) => {
      if (terms.length === 0 && flags.file === undefined)
        command.error('error: give a term, or a list with --file');
      return inSession(command, {}, (session) => translate(session, terms, flags));
    });

  withDirection(termCommand(program, 'assess'))
    .description('judge a translation from elsewhere against the term base')
    .arguments('<source> <target>')
    .action((source: string, target: string, { from, to }: Direction, command: Command) =>
      inSession(command, {}, async (session) => {
        session.app.warmUp();
        session.warn(await missingReferenceWarnings(session));
        session.report(await session.call('assess', { source, target, from, to }), verdictInWords);
      }),
    );

  withDirection(program.command('train'))
    .description('learn from the term base now, rather than at the first translation')
    .action(({ from, to }: Direction, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report(
          await call('train', { from, to }),
          ({ pairs, ms }) => `Learned from ${counted(pairs, 'pair')} in ${(ms / 1000).toFixed(1)} s.`,
        ),
      ),
    );

  termCommand(program, 'solve')
    .description('solve the equation x : y :: z : ?, lowest degree first')
    .arguments('<x> <y> <z>')
    .option('--top <n>', 'how many solutions', wholeNumber(1, 10_000), 10)
    .action((x: string, y: string, z: string, { top }: { top: number }, command: Command) =>
      // An equation needs no term base, so none that is missing or damaged may stand in its way.
      inScratchSession(command, async ({ call, report }) =>
        report(await call('solve', { x, y, z, top }), ({ solutions }) =>
          table(
            solutions.map(({ text, degree }) => [text, `degree ${degree}`]),
            'The equation has no solution.',
          ),
        ),
      ),
    );
}
