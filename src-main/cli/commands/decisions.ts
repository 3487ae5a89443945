import type { Command } from 'commander';
import type { Direction } from '../../core/languages.ts';
import type { ChangeSummary } from '../../core/term-base.ts';
import type { Proposal } from '../../engine/proposal.ts';
import { termCommand, wholeNumber, withDirection } from '../flags.ts';
import { localTime, table } from '../layout.ts';
import { inSession, type Session } from '../session.ts';

interface Pair extends Direction {
  source: string;
  target: string;
}

/** The proposal that a decision is about, so that its evidence is kept as it is for a decision in the window. */
async function proposalFor(
  { call }: Session,
  { source, target, from, to }: Pair,
): Promise<Proposal | undefined> {
  const same = new Intl.Collator(undefined, { sensitivity: 'accent' });
  // A pair that cannot be looked up, as in a term base without these languages, can still be decided.
  const found = await call('lookUp', { term: source, from, to, top: 100 }).catch(() => undefined);
  return found?.proposals.find(({ text }) => same.compare(text, target.trim()) === 0);
}

function addDecision(program: Command, name: 'accept' | 'reject', description: string): Command {
  return withDirection(termCommand(program, name)).description(description).arguments('<source> <target>');
}

function stepInWords(verb: string): (result: { change: ChangeSummary | null }) => string {
  return ({ change }) =>
    change ? `${verb}ne: ${change.label}` : `There is nothing to ${verb.toLowerCase()}.`;
}

export function addDecisionCommands(program: Command): void {
  addDecision(program, 'accept', 'add a translation to the term base')
    .option('--part-of-speech <name>', 'of the translation')
    .option('--gender <name>', 'of the translation')
    .action(
      (
        source: string,
        target: string,
        flags: Direction & { partOfSpeech?: string; gender?: string },
        command: Command,
      ) =>
        inSession(command, { create: true }, async (session) => {
          const pair = { source, target, ...flags };
          const decision = await session.call('accept', {
            ...pair,
            proposal: await proposalFor(session, pair),
          });
          session.report(
            decision,
            ({ change }) => `${change === null ? 'Already accepted' : 'Accepted'}: ${source} → ${target}`,
          );
        }),
    );

  addDecision(program, 'reject', 'never propose this translation for this term again')
    .option('--take-back', 'withdraw an earlier rejection')
    .action(
      (
        source: string,
        target: string,
        { from, to, takeBack }: Direction & { takeBack?: boolean },
        command: Command,
      ) =>
        inSession(command, { create: !takeBack }, async (session) => {
          const pair = { source, target, from, to };
          if (takeBack) {
            const { change } = await session.call('takeBackRejection', pair);
            const words = `${change === null ? 'Was not rejected' : 'No longer rejected'}: ${source} → ${target}`;
            return session.report({ source, target, decision: 'withdrawn', change }, () => words);
          }
          const decision = await session.call('reject', {
            ...pair,
            proposal: await proposalFor(session, pair),
          });
          session.report(decision, () => `Rejected: ${source} → ${target}`);
        }),
    );

  program
    .command('changes')
    .description('list the latest changes to the term base')
    .option('--top <n>', 'how many', wholeNumber(1, 500), 20)
    .action(({ top }: { top: number }, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report({ changes: await call('recentChanges', { limit: top }) }, ({ changes }) =>
          table(
            changes.map(({ id, at, who, label }) => [`${id}`, localTime(at), who, label]),
            'Nothing has been changed yet.',
          ),
        ),
      ),
    );

  program
    .command('undo')
    .description('undo the last change, a whole import included')
    .argument('[change]', 'an earlier change, by its number in "changes"', wholeNumber(1))
    .action((change: number | undefined, _flags: object, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report({ change: await call('undo', { change }) }, stepInWords('Undo')),
      ),
    );

  program
    .command('redo')
    .description('make the change that was last undone again')
    .action((_flags: object, command: Command) =>
      inSession(command, {}, async ({ call, report }) =>
        report({ change: await call('redo', {}) }, stepInWords('Redo')),
      ),
    );
}
